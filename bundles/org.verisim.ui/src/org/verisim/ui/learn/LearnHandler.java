package org.verisim.ui.learn;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.verisim.ui.forms.FormWizard;
import org.verisim.ui.workspace.WorkspacePaths;

/** Opens the wizard on the selected folder. */
public final class LearnHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    LearnPage page =
        new LearnPage(
            WorkspacePaths.selected(HandlerUtil.getCurrentSelection(event)).stream().findFirst());
    FormWizard.open(HandlerUtil.getActiveShell(event), page, page::job);
    return null;
  }
}
