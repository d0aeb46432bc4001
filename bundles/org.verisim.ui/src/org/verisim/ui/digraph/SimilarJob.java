package org.verisim.ui.digraph;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.DigraphComparer;
import org.verisim.api.DigraphGenerator;
import org.verisim.api.DigraphResult;
import org.verisim.api.Digraphs;
import org.verisim.api.Monitor;
import org.verisim.ui.jobs.Results;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.Preferences;
import org.verisim.ui.workspace.Resources;

/** Writes graphs like a real one, and then compares them with it. */
final class SimilarJob extends VerisimJob {
  private final IFile real;
  private final DigraphGenerator generator;
  private final IContainer output;

  SimilarJob(IFile real, DigraphGenerator generator, IContainer output) {
    super("Generating graphs like " + Resources.name(real), real);
    this.real = real;
    this.generator = generator;
    this.output = output;
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    Path folder = Resources.path(output);
    DigraphComparer comparer = Digraphs.comparer(Resources.path(real));
    for (var call : List.of(generator, comparer)) {
      call.monitor(monitor).threads(Preferences.threads());
      Preferences.timeout().ifPresent(call::timeout);
    }
    try {
      DigraphResult result = generator.writeTo(folder);
      Results.show(result);
      Results.chart(folder, comparer.generated(result).compare());
    } finally {
      Resources.refresh(folder);
    }
  }
}
