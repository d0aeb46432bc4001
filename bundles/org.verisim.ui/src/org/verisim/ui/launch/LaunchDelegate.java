package org.verisim.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.jobs.FailureDialogs;

/** Starts a launch configuration as a job of the workbench, with no process of its own. */
public final class LaunchDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
      throws CoreException {
    try {
      LaunchSettings.of(configuration).job().schedule();
    } catch (FieldException e) {
      FailureDialogs.error(
          e.getMessage() + " Mend '" + configuration.getName() + "' in Run Configurations.");
    } finally {
      // A launch without a process would never count as ended.
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor progress) {
    return false;
  }
}
