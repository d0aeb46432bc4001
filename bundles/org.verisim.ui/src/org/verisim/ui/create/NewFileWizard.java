package org.verisim.ui.create;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.verisim.ui.VerisimPlugin;
import org.verisim.ui.workspace.WorkspacePaths;

/** Creates a file that starts out fitted to the selected or nearest metamodel, and opens it. */
abstract class NewFileWizard extends BasicNewResourceWizard {
  private final String title;
  private final String description;
  private final String extension;
  private WizardNewFileCreationPage page;

  NewFileWizard(String title, String description, String extension) {
    this.title = title;
    this.description = description;
    this.extension = extension;
  }

  abstract String initialText(IPath folder, Optional<IFile> metamodel);

  @Override
  public final void addPages() {
    page =
        new WizardNewFileCreationPage(title, getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            IPath folder = getContainerFullPath();
            Optional<IFile> metamodel = metamodelNear(WorkspacePaths.root().findMember(folder));
            return new ByteArrayInputStream(initialText(folder, metamodel).getBytes(UTF_8));
          }
        };
    page.setTitle(title);
    page.setDescription(description);
    page.setImageDescriptor(VerisimPlugin.icon("banner"));
    page.setFileExtension(extension);
    page.setFileName(
        metamodelNear(null).map(WorkspacePaths::baseName).orElse("new") + "." + extension);
    setWindowTitle("New " + title);
    addPage(page);
  }

  private Optional<IFile> metamodelNear(IResource folder) {
    return WorkspacePaths.selected(getSelection()).stream()
        .filter(resource -> WorkspacePaths.hasExtension(resource, "ecore"))
        .map(IFile.class::cast)
        .findFirst()
        .or(() -> folder instanceof IContainer ? metamodelIn(folder) : Optional.empty());
  }

  private static Optional<IFile> metamodelIn(IResource folder) {
    return WorkspacePaths.files(folder).stream()
        .filter(file -> WorkspacePaths.hasExtension(file, "ecore"))
        .findFirst();
  }

  @Override
  public final boolean performFinish() {
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    selectAndReveal(file);
    try {
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
    return true;
  }

  static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
