package org.verisim.digraph.models;

import java.util.SplittableRandom;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;

/** A random process that makes graphs of a size that it already knows. */
public interface RandomGraphModel {
  /** The usual value of each of its parameters, given those that the user has set. */
  ParameterValues defaults(ParameterValues given);

  /** Whether the values, each in its range, also go together. */
  default boolean allows(ParameterValues settings) {
    return true;
  }

  /** About how many edges a graph has. */
  int edges();

  /** Reports about one unit of work for each edge. */
  Digraph generate(ParameterValues settings, SplittableRandom random, Progress progress);
}
