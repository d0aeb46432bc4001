package org.verisim.api;

import org.verisim.run.spec.DigraphKind;

/** How a {@link DigraphGenerator} makes its graphs. */
public enum DigraphModel {
  /**
   * The sparse digraph generator. {@code e1} is the probability that a source is uniform (default
   * 0.45), and {@code e2} that a target has in-degree 0 (default N/E - 0.05). Otherwise each is
   * drawn in proportion to its degree.
   */
  SDG,
  /**
   * A directed scale-free graph. {@code alpha} is the probability that a new node is the source of
   * its edge (default 0.5). {@code delta-in} and {@code delta-out} are added to the degrees by
   * which old nodes are drawn (default 1).
   */
  BOLLOBAS,
  /**
   * With probability {@code p} a new node links to a node and copies its links, and then with
   * probability {@code q} copies those of a second. The number of edges is only approximate.
   */
  GDGNC,
  /** A real graph's degrees, clustering, reciprocity and degree correlations, in new wirings. */
  MATCH;

  /** Returns the name on the command line, such as {@code sdg}. */
  @Override
  public String toString() {
    return kind().word();
  }

  DigraphKind kind() {
    return DigraphKind.valueOf(name());
  }
}
