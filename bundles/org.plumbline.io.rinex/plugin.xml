<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.readers">
    <reader class="org.plumbline.io.rinex.ObservationReader"/>
    <reader class="org.plumbline.io.rinex.NavigationReader"/>
    <reader class="org.plumbline.io.rinex.Sp3Reader"/>
    <reader class="org.plumbline.io.rinex.ClockReader"/>
    <reader class="org.plumbline.io.rinex.AntexReader"/>
  </extension>
  <extension point="org.plumbline.core.gnssWriters">
    <gnssWriter class="org.plumbline.io.rinex.RinexWriter"/>
  </extension>
</plugin>
