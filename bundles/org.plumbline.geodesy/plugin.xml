<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.ellipsoids">
    <ellipsoid id="grs80" label="GRS80"
        semiMajorAxis="6378137" gm="3986005e8" angularVelocity="7292115e-11" j2="108263e-8"
        citation="Moritz (2000), Geodetic Reference System 1980."/>
    <ellipsoid id="wgs84" label="WGS84"
        semiMajorAxis="6378137" gm="3986004.418e8" angularVelocity="7292115e-11" inverseFlattening="298.257223563"
        citation="NIMA (2000), World Geodetic System 1984."/>
  </extension>
</plugin>
