package org.verisim.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.verisim.ui.VerisimPerspective;
import org.verisim.ui.jobs.VerisimJob;

/** Gives each test the Verisim perspective and an empty project, and fails it on a logged error. */
abstract class WorkbenchCase {
  final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  final IWorkbenchPage page = window.getActivePage();
  final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("demo");

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @BeforeEach
  final void openProject() throws CoreException {
    Platform.addLogListener(log);
    window.getShell().setBounds(0, 0, 1280, 800);
    // Out of the way, so that no tooltip gets into a screenshot.
    window.getShell().getDisplay().setCursorLocation(1400, 880);
    PlatformUI.getWorkbench().showPerspective(VerisimPerspective.ID, window);
    project.create(null);
    project.open(null);
    Ui.settle();
  }

  @AfterEach
  final void leaveNoProjectAndNoLoggedError() throws CoreException {
    Job.getJobManager().cancel(VerisimJob.FAMILY);
    User.awaitJobs();
    for (Shell shell : window.getShell().getDisplay().getShells()) {
      if (!shell.isDisposed() && shell.getData() instanceof Dialog dialog) {
        dialog.close();
      }
    }
    page.closeAllEditors(false);
    Ui.settle();
    for (IProject each : project.getWorkspace().getRoot().getProjects()) {
      each.delete(true, true, null);
    }
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors, "the error log");
  }

  /** Creates or replaces a file of the project, with its folders. */
  final IFile file(String path, String text) throws IOException, CoreException {
    IFile file = project.getFile(path);
    Path onDisk = file.getLocation().toFile().toPath();
    Files.createDirectories(onDisk.getParent());
    if (file.exists()) {
      file.setContents(text.getBytes(UTF_8), true, false, null);
    } else {
      Files.writeString(onDisk, text);
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    return file;
  }

  /** Copies NAME.ecore, NAME.vql and NAME.vsconfig of an example into the project. */
  final void copyExample(String name) throws IOException, CoreException {
    Path folder = Path.of(System.getProperty("verisim.root"), "examples", name);
    for (String extension : List.of(".ecore", ".vql", ".vsconfig")) {
      file(name + extension, Files.readString(folder.resolve(name + extension)));
    }
  }
}
