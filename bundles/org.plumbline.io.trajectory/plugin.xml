<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.readers">
    <reader class="org.plumbline.io.trajectory.WaypointReader"/>
    <reader class="org.plumbline.io.trajectory.RtklibReader"/>
    <reader class="org.plumbline.io.trajectory.PrideReader"/>
  </extension>
</plugin>
