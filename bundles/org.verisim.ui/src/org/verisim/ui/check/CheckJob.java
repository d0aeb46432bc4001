package org.verisim.ui.check;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.CheckedModel;
import org.verisim.api.Monitor;
import org.verisim.ui.jobs.JobMarkers;
import org.verisim.ui.jobs.ResultOpener;
import org.verisim.ui.jobs.VerisimConsole;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** Marks each violation on its model, and removes the markers of those that are mended. */
final class CheckJob extends VerisimJob {
  private final DomainFiles domain;
  private final List<IResource> models;

  CheckJob(DomainFiles domain, List<IResource> models) {
    super("Checking against " + domain, domain.metamodel());
    this.domain = domain;
    this.models = models;
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    List<CheckedModel> results =
        domain
            .load(monitor)
            .checker()
            .monitor(monitor)
            .threads(VerisimPreferences.threads())
            .check(models.stream().map(WorkspacePaths::path).toList());
    for (CheckedModel model : results) {
      model.messages().forEach(VerisimConsole.get()::println);
      Optional<IFile> file = WorkspacePaths.fileAt(model.file().toString());
      if (file.isPresent()) {
        JobMarkers.replace(file.get(), model.messages());
      }
    }
    long invalid = results.stream().filter(model -> !model.isValid()).count();
    VerisimConsole.get().println(verdict(invalid, results.size()));
    if (invalid > 0) {
      ResultOpener.showProblems();
    } else {
      VerisimConsole.get().show();
    }
  }

  /** The console comes with a delay, and would cover the Problems view after a quick check. */
  @Override
  protected boolean opensConsole() {
    return false;
  }

  private static String verdict(long invalid, int all) {
    if (all == 1) {
      return invalid == 0 ? "The model is valid." : "The model is invalid.";
    }
    return invalid == 0
        ? "All " + all + " models are valid."
        : invalid + " of " + all + " models " + (invalid == 1 ? "is" : "are") + " invalid.";
  }
}
