package org.verisim.api;

import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Your own generator of an edge type's structure, which a plan names as {@code java(class =
 * "...")}. Extend it with a public class that has a public constructor without parameters.
 *
 * <p>It is asked for one block of sources at a time, in any order and on any thread or machine. So
 * its edges must depend on nothing but the block and the settings. Loops, repeats and edges that
 * break a constraint are rewired afterwards. If the edges are undirected, add each one way only.
 */
public abstract class StructureGenerator {
  /** For subclasses. */
  protected StructureGenerator() {}

  /** Takes the plan's settings, once, before anything else. Throw to refuse them. */
  public void configure(Map<String, String> settings) {}

  /** Returns how many edges so many nodes have, which counts unless the plan says otherwise. */
  public abstract long edges(long sources, long targets);

  /** Adds exactly {@link Block#edges} edges to the block. */
  public abstract void connect(Block block);

  /** A range of sources, whose share of the edges is its share of the sources. */
  public abstract static class Block {
    private final long firstSource;
    private final long endSource;
    private final long edges;
    private final long sources;
    private final long targets;
    private final RandomGenerator random;

    /** Lets a test of your generator make a block of its own. */
    protected Block(
        long firstSource,
        long endSource,
        long edges,
        long sources,
        long targets,
        RandomGenerator random) {
      this.firstSource = firstSource;
      this.endSource = endSource;
      this.edges = edges;
      this.sources = sources;
      this.targets = targets;
      this.random = random;
    }

    /** Returns the id of the first source. */
    public final long firstSource() {
      return firstSource;
    }

    /** Returns the id after that of the last source. */
    public final long endSource() {
      return endSource;
    }

    /** Returns how many edges the block is to get. */
    public final long edges() {
      return edges;
    }

    /** Returns the number of sources in the whole graph. */
    public final long sources() {
      return sources;
    }

    /** Returns the number of targets, whose ids start at 0. */
    public final long targets() {
      return targets;
    }

    /** Returns random numbers that are the same for the same seed and block. */
    public final RandomGenerator random() {
      return random;
    }

    /** Adds an edge from a source of this block to any target. */
    public abstract void add(long source, long target);
  }
}
