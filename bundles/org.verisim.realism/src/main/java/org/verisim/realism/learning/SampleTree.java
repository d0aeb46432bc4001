package org.verisim.realism.learning;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.shape.NeighbourhoodShapes;

/**
 * The tree under a sample's first node, and the order in which its children are replayed.
 *
 * <p>Source: our own. Invariant: a node belongs to it exactly if containment leads to it from the
 * first. Cost: linear in the nodes and links.
 */
final class SampleTree {
  private static final int MARKED_LEVELS = 32;
  private static final int ORDER_RANGE = 2;

  final Graph graph;
  private final int[] depths;
  private final int[] weights;
  private final BitSet reached = new BitSet();
  private final BitSet reaching = new BitSet();
  private final long[] near;
  private final long[] shapes;
  private final int size;

  SampleTree(Graph graph, List<List<Reference>> plannedByType, Progress progress) {
    this.graph = graph;
    depths = new int[graph.size()];
    near = shapes(new NeighbourhoodShapes(graph), 1, progress);
    shapes =
        shapes(
            new NeighbourhoodShapes(graph, NeighbourhoodShapes.Detail.COUNTS),
            ORDER_RANGE,
            progress);
    IntList tree = new IntList();
    tree.add(0);
    depths[0] = 1;
    for (int i = 0; i < tree.size(); i++) {
      progress.checkCancelled();
      int node = tree.get(i);
      for (Reference reference : plannedByType.get(graph.typeOf(node).id())) {
        for (int k = 0; reference.isContainment() && k < graph.degree(node, reference); k++) {
          int child = graph.target(node, reference, k);
          if (!contains(child)) {
            depths[child] = depths[node] + 1;
            tree.add(child);
          }
        }
      }
    }
    size = tree.size();
    weights = new int[graph.size()];
    for (int i = size - 1; i > 0; i--) {
      weights[graph.container(tree.get(i))] += ++weights[tree.get(i)];
    }
    for (int node : tree.toArray()) {
      progress.checkCancelled();
      for (Reference reference : plannedByType.get(graph.typeOf(node).id())) {
        if (reference.isCross()) {
          targets(node, reference).forEach(target -> mark(node, target));
        }
      }
    }
  }

  private static long[] shapes(NeighbourhoodShapes refiner, int range, Progress progress) {
    long[] shapes = refiner.at(0);
    for (int i = 0; i < range; i++) {
      progress.checkCancelled();
      shapes = refiner.refine(shapes);
    }
    return shapes;
  }

  int size() {
    return size;
  }

  /** The nodes in the subtree of a node below the root. */
  int weight(int node) {
    return weights[node];
  }

  boolean contains(int node) {
    return depths[node] > 0;
  }

  IntStream targets(int node, Reference reference) {
    return IntStream.range(0, graph.degree(node, reference))
        .map(i -> graph.target(node, reference, i))
        .filter(target -> contains(target) && (target != 0 || reference.isCross()));
  }

  /**
   * Subtrees that no link enters come first, because links then call for the others. The rest of
   * the order is arbitrary but the same throughout, so that pieces that are alike are replayed
   * alike.
   */
  Comparator<Integer> order(long salt) {
    return Comparator.<Integer, Boolean>comparing(reached::get)
        .thenComparing(node -> !reaching.get(node))
        .thenComparing(node -> graph.typeOf(node).id())
        .thenComparing(node -> SeedStreams.derive(salt, near[node]))
        .thenComparing(node -> SeedStreams.derive(salt, shapes[node]));
  }

  /** Marks the subtrees that the link leaves and those that it enters. */
  private void mark(int source, int target) {
    int from = source;
    int to = target;
    for (int i = 0; i < MARKED_LEVELS && from != to; i++) {
      if (depths[from] >= depths[to]) {
        reaching.set(from);
        from = graph.container(from);
      } else {
        reached.set(to);
        to = graph.container(to);
      }
    }
  }
}
