package org.verisim.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.Monitor;
import org.verisim.api.TaskFile;
import org.verisim.api.TaskResult;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.Fields;
import org.verisim.ui.jobs.Results;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.Preferences;
import org.verisim.ui.workspace.KnownFiles;
import org.verisim.ui.workspace.Resources;

/** Runs the tasks of a .vsconfig file. */
final class RunJob extends VerisimJob {
  private final IResource file;
  private final TaskFile tasks;
  private final Optional<IResource> output;

  private RunJob(IResource file, TaskFile tasks, Optional<IResource> output) {
    super("Running " + file.getName(), file);
    this.file = file;
    this.tasks = tasks;
    this.output = output;
  }

  static RunJob of(LaunchSettings settings) throws FieldException {
    IResource file = Fields.existing(settings.file(), ".vsconfig file");
    TaskFile tasks = TaskFile.of(Resources.path(file)).workspace(new KnownFiles());
    if (!settings.seed().isBlank()) {
      tasks.seed(Fields.number(settings.seed(), "seed", Long.MIN_VALUE, Long.MAX_VALUE));
    }
    Optional<IResource> output =
        settings.output().isBlank()
            ? Optional.empty()
            : Optional.of(Fields.folder(settings.output(), "output folder"));
    output.map(Resources::path).ifPresent(tasks::out);
    return new RunJob(file, tasks, output);
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    tasks.monitor(monitor).threads(Preferences.threads());
    Preferences.timeout().ifPresent(tasks::timeout);
    try {
      for (TaskResult result : tasks.run()) {
        Results.show(result.generation(), monitor);
      }
    } finally {
      // For the logs and statistics, and for the models of tasks before one that failed.
      output.orElse(file.getProject()).refreshLocal(IResource.DEPTH_INFINITE, null);
    }
  }
}
