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
import org.verisim.ui.jobs.ResultOpener;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.WorkspacePaths;

/** Writes graphs like a real one, and then compares them with it. */
final class SimilarJob extends VerisimJob {
  private final IFile real;
  private final DigraphGenerator generator;
  private final IContainer output;

  SimilarJob(IFile real, DigraphGenerator generator, IContainer output) {
    super("Generating graphs like " + WorkspacePaths.name(real), real);
    this.real = real;
    this.generator = generator;
    this.output = output;
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    Path folder = WorkspacePaths.path(output);
    DigraphComparer comparer = Digraphs.comparer(WorkspacePaths.path(real));
    for (var call : List.of(generator, comparer)) {
      call.monitor(monitor).threads(VerisimPreferences.threads());
      VerisimPreferences.timeout().ifPresent(call::timeout);
    }
    try {
      DigraphResult result = generator.writeTo(folder);
      ResultOpener.show(result);
      ResultOpener.chart(folder, comparer.generated(result).compare());
    } finally {
      WorkspacePaths.refresh(folder);
    }
  }
}
