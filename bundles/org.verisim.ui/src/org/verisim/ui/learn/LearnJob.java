package org.verisim.ui.learn;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.LearnedProfile;
import org.verisim.api.Monitor;
import org.verisim.ui.jobs.ResultOpener;
import org.verisim.ui.jobs.VerisimConsole;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** Writes the profile of a folder of samples. */
final class LearnJob extends VerisimJob {
  private final IResource samples;
  private final DomainFiles domain;
  private final IFile profile;
  private final boolean overwrite;

  LearnJob(IResource samples, DomainFiles domain, IFile profile, boolean overwrite) {
    super("Learning from " + WorkspacePaths.name(samples), samples);
    this.samples = samples;
    this.domain = domain;
    this.profile = profile;
    this.overwrite = overwrite;
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    LearnedProfile learned =
        domain
            .load(monitor)
            .learner(WorkspacePaths.path(samples))
            .monitor(monitor)
            .overwrite(overwrite)
            .threads(VerisimPreferences.threads())
            .writeTo(WorkspacePaths.path(profile));
    WorkspacePaths.refresh(WorkspacePaths.path(profile.getParent()));
    VerisimConsole.get()
        .println(
            "  %s: learned from %s of %s to %s objects"
                .formatted(
                    WorkspacePaths.name(profile),
                    learned.samples() == 1 ? "1 sample" : learned.samples() + " samples",
                    learned.leastNodes(),
                    learned.greatestNodes()));
    ResultOpener.reveal(profile);
  }
}
