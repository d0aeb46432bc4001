package org.verisim.digraph.match;

/** A figure of a graph's texture: of what its degrees leave open. */
public enum StructuralTrait {
  /** The mean share of a node's pairs of neighbours that are linked, ignoring directions. */
  CLUSTERING(0.001, 0.01),
  /** Likewise, but counting the directed triangles through a node among those it could have. */
  DIRECTED_CLUSTERING(0.001, 0.02),
  /** The share of all paths of two links that are closed, ignoring directions. */
  TRANSITIVITY(0.001, 0.04),
  /** The share of edges whose reverse is there too. */
  RECIPROCITY(0.002, 0.02),
  /** The correlation, over the edges, of the source's out-degree with the target's in-degree. */
  OUT_IN(0.01, 0),
  OUT_OUT(0.01, 0),
  IN_IN(0.01, 0),
  IN_OUT(0.01, 0);

  private final double absolute;
  private final double relative;

  StructuralTrait(double absolute, double relative) {
    this.absolute = absolute;
    this.relative = relative;
  }

  /** How far from a value still counts as a match. */
  double tolerance(double value) {
    return Math.max(absolute, relative * value);
  }
}
