<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal: how the workbench bundle offers its window to the command of that name. -->
  <extension-point id="workbench" name="Workbench"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application thread="main" cardinality="singleton-global">
      <run class="org.plumbline.cli.Application"/>
    </application>
  </extension>
</plugin>
