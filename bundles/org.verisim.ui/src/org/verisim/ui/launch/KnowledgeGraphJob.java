package org.verisim.ui.launch;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.KnowledgeGraphGenerator;
import org.verisim.api.Monitor;
import org.verisim.ui.jobs.Results;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.Preferences;
import org.verisim.ui.workspace.Resources;

/** Generates the knowledge graph that a YAML or JSON file describes. */
final class KnowledgeGraphJob extends VerisimJob {
  private final IResource file;
  private final Path folder;
  private final Optional<Long> seed;

  KnowledgeGraphJob(IResource file, Optional<IResource> output, Optional<Long> seed) {
    super("Running " + file.getName(), file);
    this.file = file;
    this.seed = seed;
    folder = Resources.path(output.orElse(Resources.beside(file, "-graph")));
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    KnowledgeGraphGenerator generator = KnowledgeGraphGenerator.load(Resources.path(file));
    generator.monitor(monitor).threads(Preferences.threads());
    seed.ifPresent(generator::seed);
    Preferences.timeout().ifPresent(generator::timeout);
    try {
      Results.show(generator.writeTo(folder));
    } finally {
      Resources.refresh(folder);
    }
  }
}
