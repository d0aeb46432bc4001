package org.verisim.ui.generate;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.handlers.HandlerUtil;
import org.verisim.ui.forms.FormWizard;
import org.verisim.ui.workspace.Resources;

/** Opens the wizard on the selected metamodel. */
public final class GenerateHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Optional<IFile> metamodel =
        Resources.selected(HandlerUtil.getCurrentSelection(event)).stream()
            .filter(resource -> Resources.hasExtension(resource, "ecore"))
            .map(IFile.class::cast)
            .findFirst();
    GeneratePage page = new GeneratePage(metamodel);
    FormWizard.open(HandlerUtil.getActiveShell(event), page, () -> new GenerateJob(page.read()));
    return null;
  }
}
