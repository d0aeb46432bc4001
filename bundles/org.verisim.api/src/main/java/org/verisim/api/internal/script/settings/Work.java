package org.verisim.api.internal.script.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.series.TimeLimit;

/** A digraph, ontology or dataset task that was checked, and can be done on the calling pool. */
@FunctionalInterface
public interface Work {
  /**
   * Writes all or nothing.
   *
   * @param seed replaces the task's own
   */
  Product run(
      Path folder, @Nullable Path report, @Nullable Long seed, int threads, TimeLimit progress);
}
