<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.verisim.ui.editors.text" name="Verisim Text" base-type="org.eclipse.core.runtime.text"/>
    <content-type id="org.verisim.ui.editors.vsconfig" name="Verisim Configuration" base-type="org.verisim.ui.editors.text"
        file-extensions="vsconfig"/>
    <content-type id="org.verisim.ui.editors.vql" name="VQL Queries" base-type="org.verisim.ui.editors.text"
        file-extensions="vql" priority="low"/>
  </extension>
  <!-- An editor that names the extension itself, as VIATRA's does, goes before one bound to a content type. -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.verisim.ui.editors.vsconfig" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.verisim.ui.editors.vql" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.verisim.ui.editors.vsconfig" icon="icons/vsconfig.svg"/>
    <icon contentType="org.verisim.ui.editors.vql" icon="icons/vql.svg"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.verisim.ui.editors.vsconfig" class="org.verisim.ui.editors.SyntaxColouring:vsconfig"/>
    <presentationReconciler contentType="org.verisim.ui.editors.vql" class="org.verisim.ui.editors.SyntaxColouring:vql"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.verisim.ui.editors.text" class="org.verisim.ui.editors.EditorSession"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.verisim.ui.editors.text" class="org.verisim.ui.editors.FoldingUpdater"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.verisim.ui.editors.text" class="org.verisim.ui.editors.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.verisim.ui.editors.text" class="org.verisim.ui.editors.NameHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.verisim.ui.editors.text" class="org.verisim.ui.editors.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.verisim.ui.editors.text" class="org.verisim.ui.editors.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.verisim.ui.editors.definition" name="Verisim Definition"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.verisim.ui.editors.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.verisim.ui.editors.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="problem" name="Verisim Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.verisim.ui.editors.problem" class="org.verisim.ui.editors.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.verisim.ui.editors.context" name="Editing Verisim Files"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.verisim.ui.editors.format" name="Format" description="Tidy indentation and spaces"
        categoryId="org.eclipse.ui.category.textEditor" defaultHandler="org.verisim.ui.editors.FormatHandler"/>
    <command id="org.verisim.ui.editors.toggleComment" name="Toggle Comment" description="Comment the selected lines in or out"
        categoryId="org.eclipse.ui.category.textEditor" defaultHandler="org.verisim.ui.editors.ToggleCommentHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.verisim.ui.editors.format" contextId="org.verisim.ui.editors.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.verisim.ui.editors.toggleComment" contextId="org.verisim.ui.editors.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.verisim.ui.editors.toggleComment" contextId="org.verisim.ui.editors.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.verisim.ui.editors.editing">
      <and>
        <with variable="activeEditorId"><equals value="org.eclipse.ui.genericeditor.GenericEditor"/></with>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.contentTypeId" value="org.verisim.ui.editors.text" args="kindOf"/>
          </adapt>
        </with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.verisim.ui.editors.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.verisim.ui.editors.editing"/></visibleWhen>
      </command>
      <command commandId="org.verisim.ui.editors.toggleComment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.verisim.ui.editors.editing"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
