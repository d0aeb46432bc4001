package org.verisim.ui.launch;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.verisim.ui.jobs.FailureDialogs;
import org.verisim.ui.workspace.WorkspacePaths;

/** Run As > Verisim Generation. It reuses the file's launch configuration, or makes one. */
public final class LaunchShortcut implements ILaunchShortcut {
  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(new StructuredSelection(editor.getEditorInput()), mode);
  }

  @Override
  public void launch(ISelection selection, String mode) {
    for (IResource file : WorkspacePaths.selected(selection)) {
      try {
        DebugUITools.launch(configurationOf(file), mode);
      } catch (CoreException e) {
        FailureDialogs.error("Cannot run " + file.getName() + ": " + e.getStatus().getMessage());
      }
    }
  }

  private static ILaunchConfiguration configurationOf(IResource file) throws CoreException {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = launches.getLaunchConfigurationType(LaunchSettings.TYPE);
    for (ILaunchConfiguration existing : launches.getLaunchConfigurations(type)) {
      if (LaunchSettings.of(existing).file().equals(WorkspacePaths.name(file))) {
        return existing;
      }
    }
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(
            null, launches.generateLaunchConfigurationName(WorkspacePaths.baseName(file)));
    new LaunchSettings(WorkspacePaths.name(file), "", "", false).storeIn(created);
    return created.doSave();
  }
}
