package org.verisim.api;

/** The kinds of file that a {@link Normalizer} writes. */
public enum EdgeFormat {
  /** One {@code source target} pair a line. */
  EDGELIST,
  /** The header {@code source,target}, then one pair a line. */
  CSV,
  /** One line for each node: its number, then those of its targets. */
  ADJACENCY,
  /** A Matrix Market pattern in coordinate form, which counts nodes from 1. */
  MTX,
  /** For graph tools, such as Gephi, yEd and NetworkX. */
  GRAPHML
}
