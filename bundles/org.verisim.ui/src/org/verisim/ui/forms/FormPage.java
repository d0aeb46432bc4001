package org.verisim.ui.forms;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.verisim.api.VerisimException;
import org.verisim.ui.VerisimPlugin;
import org.verisim.ui.jobs.WorkspaceMessages;

/** A wizard page that is one form, and validates it at every change. */
public abstract class FormPage extends WizardPage {
  private boolean filled;

  protected FormPage(String title, String description) {
    super(title, title, VerisimPlugin.icon("banner"));
    setDescription(description);
  }

  protected abstract void addFields(FieldForm form);

  /** Throws the first thing that is wrong, as this or as a {@link VerisimException}. */
  protected abstract void check() throws FieldException;

  @Override
  public final void createControl(Composite parent) {
    FieldForm form = new FieldForm(parent, this::validate);
    addFields(form);
    Dialog.applyDialogFont(form.body());
    setControl(form.body());
    filled = true;
    validate();
  }

  public final void validate() {
    if (!filled) {
      return;
    }
    String complaint = null;
    try {
      check();
    } catch (FieldException e) {
      complaint = e.getMessage();
    } catch (VerisimException e) {
      complaint = WorkspaceMessages.line(e.messages().get(0));
    }
    // The verdict is on the whole wizard, so it shows on whichever page is open.
    for (IWizardPage page :
        getWizard() == null ? new IWizardPage[] {this} : getWizard().getPages()) {
      ((WizardPage) page).setErrorMessage(complaint);
      ((WizardPage) page).setPageComplete(complaint == null);
    }
    if (getContainer() != null && getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }
}
