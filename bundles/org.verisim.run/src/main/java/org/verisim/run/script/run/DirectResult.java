package org.verisim.run.script.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.run.script.resolve.DirectTask;
import org.verisim.run.script.settings.Product;

/**
 * What a digraph, ontology or dataset task made.
 *
 * @param product null if it was interrupted
 */
public record DirectResult(DirectTask task, Path folder, @Nullable Product product)
    implements StepResult {
  @Override
  public boolean isComplete() {
    return product != null;
  }

  @Override
  public List<Diagnostic> shortfall() {
    return isComplete()
        ? List.of()
        : List.of(
            Diagnostic.error(
                task.location(),
                "this task was cancelled, or the time ran out, before it was done"));
  }
}
