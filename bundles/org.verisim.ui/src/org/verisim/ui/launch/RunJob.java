package org.verisim.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.Monitor;
import org.verisim.api.TaskFile;
import org.verisim.api.TaskResult;
import org.verisim.ui.jobs.ResultOpener;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.KnownFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** Runs the tasks of a .vsconfig file. */
final class RunJob extends VerisimJob {
  private final IResource file;
  private final TaskFile tasks;
  private final Optional<IResource> output;

  RunJob(IResource file, Optional<IResource> output, Optional<Long> seed, boolean overwrite) {
    super("Running " + file.getName(), file);
    this.file = file;
    this.output = output;
    tasks = TaskFile.of(WorkspacePaths.path(file)).workspace(new KnownFiles()).overwrite(overwrite);
    seed.ifPresent(tasks::seed);
    output.map(WorkspacePaths::path).ifPresent(tasks::out);
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    tasks.monitor(monitor).threads(VerisimPreferences.threads());
    VerisimPreferences.timeout().ifPresent(tasks::timeout);
    try {
      for (TaskResult result : tasks.run()) {
        ResultOpener.show(result, monitor);
      }
    } finally {
      // For the logs and statistics, and for the models of tasks before one that failed.
      output.orElse(file.getProject()).refreshLocal(IResource.DEPTH_INFINITE, null);
    }
  }
}
