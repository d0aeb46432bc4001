package org.verisim.run.spec;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.SeedStreams;

/**
 * How many models to look for, and with what means.
 *
 * @param count the models in each run
 * @param diversityRange each model needs a neighbourhood of this radius that no earlier one has
 * @param runtime the limit of each run
 * @param memory the megabytes by which a run may grow the heap
 * @param provingGaps whether to try to prove why no model has some part of the metamodel
 */
public record SearchSpec(
    int count,
    int runs,
    long seed,
    SolverChoice solver,
    @Nullable Located<Integer> diversityRange,
    @Nullable Duration runtime,
    @Nullable Located<Integer> memory,
    boolean provingGaps,
    EngineSpec engine)
    implements Serializable {
  /** The first run has the seed itself, so that more runs do not change it. */
  public long seedOf(int run) {
    return run == 1 ? seed : SeedStreams.derive(seed, -run);
  }
}
