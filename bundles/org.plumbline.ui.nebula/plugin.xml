<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.plumbline.ui.plot.renderers">
    <renderer id="nebula" label="Nebula XYGraph" class="org.plumbline.ui.nebula.XyGraphRenderer"/>
  </extension>
</plugin>
