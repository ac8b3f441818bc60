<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="renderers" name="Plot Renderers" schema="schema/renderers.exsd"/>
  <extension point="org.plumbline.ui.plot.renderers">
    <renderer id="swtchart" label="SWTChart" class="org.plumbline.ui.plot.internal.SwtChartRenderer"/>
  </extension>
</plugin>
