package org.verisim.ui.forms;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.verisim.ui.workspace.WorkspacePaths;

/** A wizard of forms, whose Finish starts a job. */
public final class FormWizard extends Wizard {
  /** Makes the job from the page's fields. */
  public interface Finish {
    Job job() throws FieldException;
  }

  private final FormPage page;
  private final Finish finish;

  private FormWizard(FormPage page, List<? extends FormPage> more, Finish finish) {
    this.page = page;
    this.finish = finish;
    setWindowTitle(page.getTitle());
    addPage(page);
    more.forEach(this::addPage);
  }

  /** Opens a wizard of one page. */
  public static void open(Shell parent, FormPage page, Finish finish) {
    open(parent, page, List.of(), finish);
  }

  /** Offers to save the editors first, because jobs read from the disk. */
  public static void open(
      Shell parent, FormPage page, List<? extends FormPage> more, Finish finish) {
    if (IDE.saveAllEditors(new IResource[] {WorkspacePaths.root()}, true)) {
      WizardDialog dialog = new WizardDialog(parent, new FormWizard(page, more, finish));
      dialog.setHelpAvailable(false);
      dialog.setMinimumPageSize(0, 0);
      dialog.setBlockOnOpen(false);
      dialog.open();
    }
  }

  @Override
  public boolean performFinish() {
    try {
      finish.job().schedule();
      return true;
    } catch (FieldException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
