package org.verisim.run.pipeline;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.run.dataset.UserCodeLoader;
import org.verisim.run.domain.DomainCache;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.spec.EngineSpec;

/**
 * The means of a call, on which no output depends.
 *
 * @param timeout for all its tasks together, from loading to writing
 */
public record RunContext(
    int threads, @Nullable Duration timeout, DomainCache domains, UserCodeLoader userCode) {
  /** For a caller who only validates, and so loads none of the user's classes. */
  public static RunContext forChecks() {
    return new RunContext(
        SeriesOptions.defaultThreads(),
        null,
        new DomainCache(),
        jars -> {
          throw new IllegalStateException("a check loads no class");
        });
  }

  Cluster connect(EngineSpec engine, Progress progress) {
    return Cluster.connect(engine.master(), threads, progress);
  }
}
