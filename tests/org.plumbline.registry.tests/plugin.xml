<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.filters">
    <filter class="org.plumbline.registry.tests.Halving"/>
  </extension>
  <extension point="org.plumbline.core.steps">
    <step class="org.plumbline.registry.tests.BrokenStep"/>
  </extension>
  <extension point="org.plumbline.core.readers">
    <reader class="org.plumbline.registry.tests.BrokenReader"/>
  </extension>
  <extension point="org.plumbline.core.ellipsoids">
    <ellipsoid id="hayford" label="Hayford" semiMajorAxis="6378388" gm="3.986329e14" angularVelocity="7.292115e-5"
        inverseFlattening="297" citation="For tests."/>
    <ellipsoid id="grs80" label="Impostor" semiMajorAxis="6378000" gm="3.98e14" angularVelocity="7.29e-5"
        inverseFlattening="300" citation="For tests."/>
  </extension>
</plugin>
