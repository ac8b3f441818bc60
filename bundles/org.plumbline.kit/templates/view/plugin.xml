<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The perspective is processing, crossover, terrain, planning, maps or quality. -->
  <extension point="org.plumbline.ui.views">
    <view id="@extension@" label="@label@" perspective="processing" class="@package@.@class@"/>
  </extension>
</plugin>
