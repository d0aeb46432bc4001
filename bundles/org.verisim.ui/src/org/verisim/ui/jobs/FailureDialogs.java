package org.verisim.ui.jobs;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Tells the user that a background job failed. Called from any thread. */
public final class FailureDialogs {
  public static final String TITLE = "Verisim";

  private FailureDialogs() {}

  public static void error(String text) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
              String literal = LegacyActionTools.escapeMnemonics(text);
              MessageDialog dialog =
                  new MessageDialog(
                      parent,
                      TITLE,
                      null,
                      literal,
                      MessageDialog.ERROR,
                      0,
                      IDialogConstants.OK_LABEL);
              dialog.setBlockOnOpen(false);
              dialog.open();
            });
  }
}
