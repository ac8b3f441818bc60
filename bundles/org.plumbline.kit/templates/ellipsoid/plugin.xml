<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.ellipsoids">
    <!-- Four constants in SI units. j2 may stand in the place of inverseFlattening. -->
    <ellipsoid id="@extension@" label="@label@"
        semiMajorAxis="6378136" gm="398600.4418e9" angularVelocity="7.292115e-5" inverseFlattening="298.25784"
        citation="The constants of PZ-90.11, as an example."/>
  </extension>
</plugin>
