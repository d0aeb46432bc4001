package org.verisim.api;

import java.nio.file.Path;

/**
 * Plain directed graphs, such as the dependencies between classes, as edge lists. What is written
 * has one {@code source target} pair of numbers a line, and no loop or duplicate edge.
 *
 * <pre>{@code
 * Digraphs.generator().like(Path.of("deps.txt")).count(10).writeTo(Path.of("graphs"));
 * }</pre>
 */
public final class Digraphs {
  private Digraphs() {}

  /** Starts a request for new graphs. */
  public static DigraphGenerator generator() {
    return new DigraphGenerator();
  }

  /** Starts a request for the next versions of a graph. */
  public static DigraphEvolver evolver(Path edgeList) {
    return new DigraphEvolver(edgeList);
  }

  /** Starts a search for the parameters that suit a real graph. */
  public static DigraphFitter fitter(Path edgeList) {
    return new DigraphFitter(edgeList);
  }

  /** Starts a comparison of generated graphs with a real one. */
  public static DigraphComparer comparer(Path real) {
    return new DigraphComparer(real);
  }
}
