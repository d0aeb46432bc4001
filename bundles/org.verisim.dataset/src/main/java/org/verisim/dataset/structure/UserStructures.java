package org.verisim.dataset.structure;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.verisim.dataset.plan.PlanTerm;

/** Loads users' own structure generators. */
@FunctionalInterface
public interface UserStructures {
  /** A range of sources, which is to get exactly so many edges. */
  record Block(
      long firstSource,
      long endSource,
      long edges,
      long sources,
      long targets,
      RandomGenerator random) {}

  /** Takes the edges of a block. */
  @FunctionalInterface
  interface Edges {
    void add(long source, long target);
  }

  /** One that is ready. Many threads call it. */
  interface Generator {
    /** How many edges there are unless the plan says so. */
    long edges(long sources, long targets);

    void connect(Block block, Edges edges);
  }

  Generator structure(PlanTerm.Text className, Map<String, String> settings);
}
