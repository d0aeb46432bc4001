package org.verisim.ui.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.verisim.api.Generator;
import org.verisim.api.Monitor;
import org.verisim.ui.jobs.ResultOpener;
import org.verisim.ui.jobs.VerisimJob;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.WorkspacePaths;

/** Carries out the wizard's request. */
final class GenerateJob extends VerisimJob {
  private final GenerateFields request;

  GenerateJob(GenerateFields request) {
    super("Generating from " + request.files(), request.files().metamodel());
    this.request = request;
  }

  @Override
  protected void work(Monitor monitor) throws CoreException {
    Generator generator = request.generator(request.files().load(monitor));
    generator.monitor(monitor).threads(VerisimPreferences.threads());
    VerisimPreferences.timeout().ifPresent(generator::timeout);
    Path output = WorkspacePaths.path(request.output());
    if (request.script().isPresent()) {
      IFile script = request.script().get();
      String text = generator.toScript(WorkspacePaths.path(script.getParent()), output);
      script.create(new ByteArrayInputStream(text.getBytes(UTF_8)), false, null);
    }
    try {
      ResultOpener.show(generator.writeTo(output), monitor);
    } finally {
      WorkspacePaths.refresh(output);
      for (Path place : request.besides()) {
        WorkspacePaths.refresh(place.resolveSibling(""));
      }
    }
  }
}
