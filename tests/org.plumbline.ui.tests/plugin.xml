<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.ui.views">
    <view id="probe" label="Probe &amp; Co" perspective="processing" class="org.plumbline.ui.tests.ProbeView"/>
  </extension>
  <extension point="org.plumbline.ui.plot.renderers">
    <renderer id="probe" label="Probe" class="org.plumbline.ui.tests.ProbeRenderer"/>
  </extension>
</plugin>
