package org.verisim.run.script.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.run.dataset.UserCodeLoader;
import org.verisim.run.series.TimeLimit;

/** A digraph, ontology or dataset task that was checked, and can be done on the calling pool. */
@FunctionalInterface
public interface Work {
  /**
   * Writes all or nothing.
   *
   * @param seed replaces the task's own
   */
  Product run(
      Path folder,
      @Nullable Path report,
      @Nullable Long seed,
      int threads,
      UserCodeLoader userCode,
      TimeLimit progress);
}
