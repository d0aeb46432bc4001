<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Claims an extension in the way that Xtext editors, such as VIATRA's, claim theirs. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.verisim.ui.tests.rival" name="Rival" extensions="claimed" default="true"
        class="org.eclipse.ui.editors.text.TextEditor"/>
  </extension>
</plugin>
