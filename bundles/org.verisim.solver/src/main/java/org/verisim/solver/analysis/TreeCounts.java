package org.verisim.solver.analysis;

import java.util.Arrays;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/**
 * Bounds on how many nodes of some classes a containment tree holds, from multiplicities alone.
 *
 * <p>Source: our own, on {@link LeastTrees} and {@link ContainmentGraph}. Invariant: the classes on
 * a containment cycle have the same greatest count, which is endless if one turn of the cycle adds
 * to it. Cost: one pass over the containments for each question.
 */
public final class TreeCounts {
  private static final long ENDLESS = Bounds.UNBOUNDED;

  private final ContainmentAnalysis anatomy;
  private final List<NodeType> types;
  private final ContainmentGraph graph;

  public TreeCounts(ContainmentAnalysis anatomy) {
    this.anatomy = anatomy;
    types = anatomy.schema().types().stream().filter(anatomy::canOccur).toList();
    graph = anatomy.graph();
  }

  /** The least number in a model grown from nothing. */
  public int least(TypeSet counted) {
    long[] least = leastBelow(counted);
    return (int)
        anatomy.roots().types().stream().mapToLong(root -> least[root.id()]).min().orElse(0);
  }

  /** The least number in the tree of a new node, itself included, by the id of its class. */
  public long[] leastBelow(TypeSet counted) {
    long[] least =
        LeastTrees.of(
            anatomy.schema().types().size(),
            types,
            counted,
            TypeSet.of(List.of()),
            anatomy::containments,
            anatomy::children);
    Arrays.setAll(least, id -> Math.min(ENDLESS, least[id]));
    return least;
  }

  /** The greatest number in a model grown from nothing, or {@link Bounds#UNBOUNDED}. */
  public int most(TypeSet counted) {
    long[] most = new long[graph.vertices()];
    for (IntList component : graph.components()) {
      long entering = greatest(component, counted, most);
      fill(most, component, entering);
      if (component.size() > 1 && greatest(component, counted, most) > entering) {
        fill(most, component, ENDLESS);
      }
    }
    return (int)
        anatomy.roots().types().stream().mapToLong(root -> most[root.id()]).max().orElse(0);
  }

  private static void fill(long[] most, IntList vertices, long count) {
    for (int i = 0; i < vertices.size(); i++) {
      most[vertices.get(i)] = count;
    }
  }

  private long greatest(IntList vertices, TypeSet counted, long[] most) {
    List<NodeType> classes = anatomy.schema().types();
    long greatest = 0;
    for (int i = 0; i < vertices.size(); i++) {
      int vertex = vertices.get(i);
      greatest =
          Math.max(
              greatest,
              vertex < classes.size()
                  ? inTree(classes.get(vertex), counted, most)
                  : graph.successors(vertex).mapToLong(child -> most[child]).max().orElse(0));
    }
    return greatest;
  }

  private long inTree(NodeType type, TypeSet counted, long[] most) {
    long sum = counted.contains(type) ? 1 : 0;
    for (Reference reference : anatomy.containments(type)) {
      sum =
          Math.min(
              ENDLESS,
              sum + reference.bounds().upper() * most[graph.vertex(anatomy.children(reference))]);
    }
    return sum;
  }
}
