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
    <ellipsoid id="grs67" label="GRS67"
        semiMajorAxis="6378160" gm="398603e9" angularVelocity="7.2921151467e-5" j2="10827e-7"
        citation="IAG (1971), Geodetic Reference System 1967."/>
    <!-- It is defined by gravity at the equator, 978049 mGal, from which this GM follows. -->
    <ellipsoid id="international-1924" label="International 1924"
        semiMajorAxis="6378388" gm="3.9863290446e14" angularVelocity="7.2921151e-5" inverseFlattening="297"
        citation="Hayford's ellipsoid, with the gravity of the International Gravity Formula 1930."/>
  </extension>
</plugin>
