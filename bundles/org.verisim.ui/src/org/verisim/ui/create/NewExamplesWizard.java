package org.verisim.ui.create;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FormPage;
import org.verisim.ui.workspace.WorkspacePaths;

/** File > New > Verisim Examples. */
public final class NewExamplesWizard extends BasicNewResourceWizard
    implements IExecutableExtension {
  private final NamePage page = new NamePage();
  private IConfigurationElement declaration;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    declaration = element;
  }

  @Override
  public void addPages() {
    setWindowTitle("New Example Project");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.project();
    try {
      project.getWorkspace().run(unused -> BundledExamples.create(project), null);
    } catch (CoreException e) {
      page.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(declaration);
    WorkspacePaths.files(project).stream()
        .filter(file -> WorkspacePaths.hasExtension(file, "ecore"))
        .forEach(this::selectAndReveal);
    return true;
  }

  private static final class NamePage extends FormPage {
    private Text name;

    NamePage() {
      super("Verisim Examples", "Create a project with metamodels and constraints to try.");
    }

    @Override
    protected void addFields(FieldForm form) {
      name = form.text("&Project name:", BundledExamples.PROJECT_NAME, "A new project");
    }

    @Override
    protected void check() throws FieldException {
      IStatus legal =
          WorkspacePaths.root()
              .getWorkspace()
              .validateName(name.getText().strip(), IResource.PROJECT);
      if (!legal.isOK()) {
        throw new FieldException(legal.getMessage());
      }
      if (project().exists()) {
        throw new FieldException("That project exists already. Choose another name.");
      }
    }

    IProject project() {
      return WorkspacePaths.root().getProject(name.getText().strip());
    }
  }
}
