package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.verisim.ui.VerisimPlugin;

class PreferencesTest extends WorkbenchCase {
  @AfterEach
  void restoreDefaults() throws Exception {
    InstanceScope.INSTANCE.getNode(VerisimPlugin.ID).clear();
  }

  @Test
  void wizardProposesThePreferredSize() throws Exception {
    copyExample("library");
    PreferenceDialog preferences =
        PreferencesUtil.createPreferenceDialogOn(
            window.getShell(), "org.verisim.ui.preferences", null, null);
    preferences.setBlockOnOpen(false);
    preferences.open();
    User.type(preferences.getShell(), "Objects per model:", "250");
    Ui.screenshot("preferences", preferences.getShell());
    User.click(preferences.getShell(), "Apply and Close");

    User.choose(User.rightClick(project.getFile("library.ecore")), "Generate Instances…");

    Shell wizard = User.dialog("Generate Instances");
    assertEquals("250", User.field(wizard, "Objects per model:", Text.class).getText());
  }
}
