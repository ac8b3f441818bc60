<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.core.steps">
    <step class="org.plumbline.corrections.BridgeStep"/>
    <step class="org.plumbline.corrections.RawGravityStep"/>
    <step class="org.plumbline.corrections.DriftStep"/>
    <step class="org.plumbline.corrections.TieStep"/>
    <step class="org.plumbline.corrections.DecimateStep"/>
    <step class="org.plumbline.corrections.LeverArmStep"/>
    <step class="org.plumbline.corrections.SynchroniseStep"/>
    <step class="org.plumbline.corrections.CalibrateStep"/>
    <step class="org.plumbline.corrections.OffLevelStep"/>
    <step class="org.plumbline.corrections.PlatformTiltStep"/>
    <step class="org.plumbline.corrections.VerticalAccelerationStep"/>
    <step class="org.plumbline.corrections.EotvosStep"/>
    <step class="org.plumbline.corrections.LinesStep"/>
    <step class="org.plumbline.corrections.TrimStep"/>
    <step class="org.plumbline.corrections.CheckStep"/>
    <step class="org.plumbline.corrections.FilterStep"/>
    <step class="org.plumbline.corrections.SmoothStep"/>
    <step class="org.plumbline.corrections.NominalAltitudeStep"/>
  </extension>
</plugin>
