package org.verisim.ui.digraph;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.verisim.ui.forms.FormWizard;
import org.verisim.ui.workspace.WorkspacePaths;

/** Opens the wizard on the selected edge list. */
public final class SimilarHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    SimilarPage page =
        new SimilarPage(
            WorkspacePaths.selected(HandlerUtil.getCurrentSelection(event)).stream().findFirst());
    FormWizard.open(HandlerUtil.getActiveShell(event), page, page::job);
    return null;
  }
}
