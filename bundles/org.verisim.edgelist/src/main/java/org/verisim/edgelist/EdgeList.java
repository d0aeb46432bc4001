package org.verisim.edgelist;

import org.verisim.edgelist.read.NodeNames;

/**
 * A graph as it was read: edge {@code i} leads from {@code sources[i]} to {@code targets[i]}, in
 * the order of the file, with duplicates and loops. Nodes are numbered by first appearance.
 */
public final class EdgeList {
  private final int[] sources;
  private final int[] targets;
  private final NameTable names;

  EdgeList(int[] sources, int[] targets, NameTable names) {
    this.sources = sources;
    this.targets = targets;
    this.names = names;
  }

  /** The number of nodes, also of those without edges. */
  public int nodes() {
    return names.size();
  }

  public int edges() {
    return sources.length;
  }

  /** Not a copy. */
  public int[] sources() {
    return sources;
  }

  /** Not a copy. */
  public int[] targets() {
    return targets;
  }

  /** What the file calls a node. */
  public String name(int node) {
    return NodeNames.decode(names.name(node));
  }
}
