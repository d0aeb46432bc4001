package org.verisim.ui.launch;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.KnowledgeGraphGenerator;
import org.verisim.api.Monitor;
import org.verisim.ui.jobs.ResultOpener;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.WorkspacePaths;

/** Generates the knowledge graph that a YAML or JSON file describes. */
final class KnowledgeGraphJob extends VerisimJob {
  private final IResource file;
  private final Path folder;
  private final Optional<Long> seed;
  private final boolean overwrite;

  KnowledgeGraphJob(
      IResource file, Optional<IResource> output, Optional<Long> seed, boolean overwrite) {
    super("Running " + file.getName(), file);
    this.file = file;
    this.seed = seed;
    this.overwrite = overwrite;
    folder = WorkspacePaths.path(output.orElse(WorkspacePaths.beside(file, "-graph")));
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    KnowledgeGraphGenerator generator = KnowledgeGraphGenerator.load(WorkspacePaths.path(file));
    generator.monitor(monitor).overwrite(overwrite).threads(VerisimPreferences.threads());
    seed.ifPresent(generator::seed);
    VerisimPreferences.timeout().ifPresent(generator::timeout);
    try {
      ResultOpener.show(generator.writeTo(folder));
    } finally {
      WorkspacePaths.refresh(folder);
    }
  }
}
