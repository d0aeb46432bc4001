<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.verisim.ui.perspective" name="Verisim" icon="icons/verisim.svg"
        class="org.verisim.ui.VerisimPerspective">
      <description>Generate models and compare them with real ones.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.verisim.ui.perspective">
      <newWizardShortcut id="org.verisim.ui.newConfiguration"/>
      <newWizardShortcut id="org.verisim.ui.newConstraints"/>
      <newWizardShortcut id="org.verisim.ui.newExamples"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
    </perspectiveExtension>
  </extension>

  <!-- Commands -->

  <extension point="org.eclipse.ui.commands">
    <category id="org.verisim.ui.category" name="Verisim"/>
    <command id="org.verisim.ui.generate" name="Generate Instances…" categoryId="org.verisim.ui.category"
        description="Generate valid models of a metamodel"
        defaultHandler="org.verisim.ui.generate.GenerateHandler"/>
    <command id="org.verisim.ui.check" name="Check Constraints" categoryId="org.verisim.ui.category"
        description="Check the selected models against their metamodel and its constraints"
        defaultHandler="org.verisim.ui.check.CheckHandler"/>
    <command id="org.verisim.ui.learn" name="Learn Profile…" categoryId="org.verisim.ui.category"
        description="Learn the statistics of the selected models, to generate more like them"
        defaultHandler="org.verisim.ui.learn.LearnHandler"/>
    <command id="org.verisim.ui.similar" name="Generate Similar Graphs…" categoryId="org.verisim.ui.category"
        description="Generate digraphs like the selected edge list"
        defaultHandler="org.verisim.ui.digraph.SimilarHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.verisim.ui.generate" icon="icons/verisim.svg"/>
    <image commandId="org.verisim.ui.check" icon="icons/check.svg"/>
    <image commandId="org.verisim.ui.learn" icon="icons/learn.svg"/>
    <image commandId="org.verisim.ui.similar" icon="icons/similar.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <separator name="org.verisim.ui.commands" visible="true"/>
      <command commandId="org.verisim.ui.generate">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="ecore"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.verisim.ui.check">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.verisim.ui.holdsModels" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.verisim.ui.learn">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <not><instanceof value="org.eclipse.core.resources.IFile"/></not>
                <test property="org.verisim.ui.holdsModels" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.verisim.ui.similar">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.verisim.ui.isEdgeList" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.verisim.ui.models" namespace="org.verisim.ui" properties="holdsModels"
        type="org.eclipse.core.resources.IResource" class="org.verisim.ui.workspace.ModelTester"/>
    <propertyTester id="org.verisim.ui.content" namespace="org.verisim.ui" properties="isEdgeList,isRunnable"
        type="org.eclipse.core.resources.IResource" class="org.verisim.ui.workspace.ContentTester"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="problem" name="Verisim Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.verisim.ui.stop" class="org.verisim.ui.jobs.StopButton">
      <enablement><test property="org.eclipse.ui.console.consoleTypeTest" value="org.verisim.ui"/></enablement>
    </consolePageParticipant>
  </extension>

  <!-- Running configurations -->

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.verisim.ui.launch" name="Verisim Generation" modes="run"
        delegate="org.verisim.ui.launch.LaunchDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.verisim.ui.launch.image" configTypeID="org.verisim.ui.launch"
        icon="icons/verisim.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.verisim.ui.launch.tabs" type="org.verisim.ui.launch"
        class="org.verisim.ui.launch.LaunchTabs" description="Run the tasks of a .vsconfig file, or a knowledge graph's YAML or JSON file."/>
  </extension>
  <!-- Without this mark a bare platform shows no Run As on files. It is only asked for, never made. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.verisim.ui.launch.shortcut" label="Verisim Generation" modes="run"
        icon="icons/verisim.svg" class="org.verisim.ui.launch.LaunchShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.verisim.ui.isRunnable" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.verisim.ui.launch"/>
    </shortcut>
  </extension>
  <extension point="org.eclipse.core.runtime.applications" id="run">
    <application><run class="org.verisim.ui.launch.RunApplication"/></application>
  </extension>

  <!-- New files and projects -->

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.verisim.ui.new" name="Verisim"/>
    <wizard id="org.verisim.ui.newConfiguration" name="Generator Configuration" category="org.verisim.ui.new"
        icon="icons/verisim.svg" class="org.verisim.ui.create.NewConfigurationWizard">
      <description>Create a .vsconfig file, which says what to generate.</description>
    </wizard>
    <wizard id="org.verisim.ui.newConstraints" name="Constraints" category="org.verisim.ui.new"
        icon="icons/check.svg" class="org.verisim.ui.create.NewConstraintsWizard">
      <description>Create a .vql file, which says what a valid model is.</description>
    </wizard>
    <wizard id="org.verisim.ui.newExamples" name="Verisim Examples" category="org.verisim.ui.new"
        icon="icons/verisim.svg" class="org.verisim.ui.create.NewExamplesWizard" project="true"
        finalPerspective="org.verisim.ui.perspective">
      <description>Create a project with metamodels, constraints and configurations to try.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.runtime.applications" id="examples">
    <application><run class="org.verisim.ui.create.ExamplesApplication"/></application>
  </extension>

  <!-- Preferences -->

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.verisim.ui.preferences.VerisimPreferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.verisim.ui.preferences" name="Verisim"
        class="org.verisim.ui.preferences.VerisimPreferencePage"/>
  </extension>
</plugin>
