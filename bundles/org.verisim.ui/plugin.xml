<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.verisim.ui.perspective" name="Verisim" icon="icons/verisim.svg"
        class="org.verisim.ui.Perspective">
      <description>Generate models and compare them with real ones.</description>
    </perspective>
  </extension>
</plugin>
