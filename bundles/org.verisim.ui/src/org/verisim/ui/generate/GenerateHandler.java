package org.verisim.ui.generate;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.handlers.HandlerUtil;
import org.verisim.ui.forms.FormWizard;
import org.verisim.ui.workspace.WorkspacePaths;

/** Opens the wizard on the selected metamodel. */
public final class GenerateHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Optional<IFile> metamodel =
        WorkspacePaths.selected(HandlerUtil.getCurrentSelection(event)).stream()
            .filter(resource -> WorkspacePaths.hasExtension(resource, "ecore"))
            .map(IFile.class::cast)
            .findFirst();
    GeneratePage page = new GeneratePage(metamodel);
    FormWizard.open(
        HandlerUtil.getActiveShell(event),
        page,
        page.furtherPages(),
        () -> new GenerateJob(page.read()));
    return null;
  }
}
