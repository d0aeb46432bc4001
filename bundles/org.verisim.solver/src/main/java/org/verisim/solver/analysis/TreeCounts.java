package org.verisim.solver.analysis;

import java.util.Arrays;
import java.util.List;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/** Bounds on how many nodes of some classes a containment tree holds, from multiplicities alone. */
public final class TreeCounts {
  private static final long ENDLESS = Bounds.UNBOUNDED;

  private final ContainmentAnalysis anatomy;
  private final List<NodeType> types;

  public TreeCounts(ContainmentAnalysis anatomy) {
    this.anatomy = anatomy;
    types = anatomy.schema().types().stream().filter(anatomy::canOccur).toList();
  }

  /** The least number in a model grown from nothing. */
  public int least(TypeSet counted) {
    long[] least = leastBelow(counted);
    return (int)
        anatomy.roots().types().stream().mapToLong(root -> least[root.id()]).min().orElse(0);
  }

  /** The least number in the tree of a new node, itself included, by the id of its class. */
  public long[] leastBelow(TypeSet counted) {
    long[] least = new long[anatomy.schema().types().size()];
    Arrays.fill(least, ENDLESS);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (NodeType type : types) {
        long sum = counted.contains(type) ? 1 : 0;
        for (Reference reference : anatomy.containments(type)) {
          if (reference.bounds().lower() > 0) {
            long each =
                anatomy.children(reference).types().stream()
                    .mapToLong(child -> least[child.id()])
                    .min()
                    .orElse(ENDLESS);
            sum = Math.min(ENDLESS, sum + reference.bounds().lower() * each);
          }
        }
        changed |= sum < least[type.id()];
        least[type.id()] = Math.min(sum, least[type.id()]);
      }
    }
    return least;
  }

  /** The greatest number in a model grown from nothing, or {@link Bounds#UNBOUNDED}. */
  public int most(TypeSet counted) {
    long[] most = new long[anatomy.schema().types().size()];
    // Without a cycle that adds counted nodes, the values settle within one round for each class.
    for (int round = 0; round <= types.size() + 1; round++) {
      boolean changed = false;
      for (NodeType type : types) {
        long sum = counted.contains(type) ? 1 : 0;
        for (Reference reference : anatomy.containments(type)) {
          long each = 0;
          for (NodeType child : anatomy.children(reference).types()) {
            each = Math.max(each, most[child.id()]);
          }
          sum = Math.min(ENDLESS, sum + reference.bounds().upper() * each);
        }
        changed |= sum > most[type.id()];
        most[type.id()] = sum;
      }
      long ofRoot =
          anatomy.roots().types().stream().mapToLong(root -> most[root.id()]).max().orElse(0);
      if (!changed || ofRoot == ENDLESS) {
        return (int) ofRoot;
      }
    }
    return Bounds.UNBOUNDED;
  }
}
