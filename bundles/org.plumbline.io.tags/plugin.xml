<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.readers">
    <reader class="org.plumbline.io.tags.MeterReader"/>
    <reader class="org.plumbline.io.tags.EnvironmentReader"/>
    <reader class="org.plumbline.io.tags.FlightLogReader"/>
    <reader class="org.plumbline.io.tags.SurveyLogReader"/>
    <reader class="org.plumbline.io.tags.PositionReader"/>
  </extension>
</plugin>
