<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.plumbline.perspective.processing" name="Processing"
        icon="platform:/plugin/org.plumbline.ui/icons/profiles.svg" class="org.plumbline.ui.processing.ProcessingLayout"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.plumbline.perspective.processing" name="Processing"/>
    <view id="org.plumbline.view.explorer" name="Survey" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/survey.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.ExplorerPanel"/>
    <view id="org.plumbline.view.properties" name="Properties" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/properties.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.PropertiesPanel"/>
    <view id="org.plumbline.view.recipe" name="Recipe" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/recipe.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.RecipePanel"/>
    <view id="org.plumbline.view.profiles" name="Profiles" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/profiles.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.ProfilesPanel"/>
    <view id="org.plumbline.view.gnss" name="GNSS" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/satellite.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.GnssPanel"/>
    <view id="org.plumbline.view.map" name="Map" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/map.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.MapPanel"/>
    <view id="org.plumbline.view.spectrum" name="Spectrum" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/spectrum.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.SpectrumPanel"/>
    <view id="org.plumbline.view.clock" name="Clock" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/clock.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.ClockPanel"/>
    <view id="org.plumbline.view.table" name="Table" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/table.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.TablePanel"/>
    <view id="org.plumbline.view.flags" name="Flags" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/flag.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.FlagsPanel"/>
    <view id="org.plumbline.view.refly" name="Refly" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/flight.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.ReflyPanel"/>
    <view id="org.plumbline.view.problems" name="Problems" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/done.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.ProblemsPanel"/>
    <view id="org.plumbline.view.surveysteps" name="Survey Steps" category="org.plumbline.perspective.processing"
        icon="platform:/plugin/org.plumbline.ui/icons/crossing.svg"
        class="org.plumbline.ui/org.plumbline.ui.WorkspaceView:org.plumbline.ui.processing.SurveyStepsPanel"/>
  </extension>
</plugin>
