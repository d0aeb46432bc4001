package org.verisim.ui.check;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.verisim.ui.forms.DomainFields;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FormPage;
import org.verisim.ui.forms.FormWizard;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.RelatedFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** Checks the selected models. It asks for their metamodel only if that is in doubt. */
public final class CheckHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    List<IResource> models = WorkspacePaths.selected(HandlerUtil.getCurrentSelection(event));
    if (models.isEmpty()) {
      return null;
    }
    List<IFile> metamodels = RelatedFiles.metamodelsOf(models.get(0));
    if (metamodels.size() != 1) {
      DomainPage page = new DomainPage(metamodels.stream().findFirst());
      FormWizard.open(
          HandlerUtil.getActiveShell(event), page, () -> new CheckJob(page.fields.read(), models));
    } else if (IDE.saveAllEditors(new IResource[] {WorkspacePaths.root()}, true)) {
      new CheckJob(DomainFiles.around(metamodels.get(0)), models).schedule();
    }
    return null;
  }

  private static final class DomainPage extends FormPage {
    private final Optional<IFile> guess;
    private DomainFields fields;

    DomainPage(Optional<IFile> guess) {
      super("Check Constraints", "Choose what to check the models against.");
      this.guess = guess;
    }

    @Override
    protected void addFields(FieldForm form) {
      fields = new DomainFields(form, guess);
    }

    @Override
    protected void check() throws FieldException {
      fields.read();
    }
  }
}
