package org.verisim.ui.create;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.verisim.ui.workspace.WorkspacePaths;

/** Puts the example project into a workspace, before a workbench first opens on it. */
public final class ExamplesApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws CoreException {
    IProject project = WorkspacePaths.root().getProject(BundledExamples.PROJECT_NAME);
    if (!project.exists()) {
      BundledExamples.create(project);
      project.getWorkspace().save(true, null);
    }
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}
