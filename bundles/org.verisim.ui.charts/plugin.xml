<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.verisim.ui.charts.views" name="Verisim"/>
    <view id="org.verisim.ui.charts.summary" name="Realism Summary" icon="icons/summary.svg"
        category="org.verisim.ui.charts.views" class="org.verisim.ui.charts.compare.SummaryView">
      <description>The verdict and tables of a comparison with real models.</description>
    </view>
    <view id="org.verisim.ui.charts.distributions" name="Metric Distributions" icon="icons/distributions.svg"
        category="org.verisim.ui.charts.views" class="org.verisim.ui.charts.compare.DistributionsView">
      <description>Curves, class shares and box plots of real against generated models.</description>
    </view>
    <view id="org.verisim.ui.charts.map" name="Realism Map" icon="icons/map.svg"
        category="org.verisim.ui.charts.views" class="org.verisim.ui.charts.compare.MapView">
      <description>Real and generated models as points, where near means alike.</description>
    </view>
    <view id="org.verisim.ui.charts.diagram" name="Model Diagram" icon="icons/diagram.svg"
        category="org.verisim.ui.charts.views" class="org.verisim.ui.charts.diagram.DiagramView">
      <description>The selected model drawn as a graph.</description>
    </view>
    <view id="org.verisim.ui.charts.report" name="Graph Report" icon="icons/report.svg"
        category="org.verisim.ui.charts.views" class="org.verisim.ui.charts.report.ReportView">
      <description>The charts and tables of generated digraphs, knowledge graphs and datasets.</description>
    </view>
  </extension>

  <!-- The views take no room until one is opened, and then share a stack beside the editors. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.verisim.ui.perspective">
      <view id="org.verisim.ui.charts.summary" visible="false"
          relative="org.eclipse.ui.editorss" relationship="right" ratio="0.3"/>
      <view id="org.verisim.ui.charts.distributions" visible="false"
          relative="org.verisim.ui.charts.summary" relationship="stack"/>
      <view id="org.verisim.ui.charts.map" visible="false"
          relative="org.verisim.ui.charts.summary" relationship="stack"/>
      <view id="org.verisim.ui.charts.diagram" visible="false"
          relative="org.verisim.ui.charts.summary" relationship="stack"/>
      <view id="org.verisim.ui.charts.report" visible="false"
          relative="org.verisim.ui.charts.summary" relationship="stack"/>
      <viewShortcut id="org.verisim.ui.charts.summary"/>
      <viewShortcut id="org.verisim.ui.charts.distributions"/>
      <viewShortcut id="org.verisim.ui.charts.map"/>
      <viewShortcut id="org.verisim.ui.charts.diagram"/>
      <viewShortcut id="org.verisim.ui.charts.report"/>
      <showInPart id="org.verisim.ui.charts.diagram"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.verisim.ui.charts.compare" name="Compare with Real Models…" categoryId="org.verisim.ui.category"
        description="Measure how closely the models in a folder resemble real ones"
        defaultHandler="org.verisim.ui.charts.compare.CompareHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.verisim.ui.charts.compare" icon="icons/distributions.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?endof=org.verisim.ui.commands">
      <command commandId="org.verisim.ui.charts.compare">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IFolder"/>
                <test property="org.verisim.ui.holdsModels" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Show Model Diagram" icon="icons/diagram.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.verisim.ui.charts.diagram"/>
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <test property="org.verisim.ui.holdsModels" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
