package org.verisim.solver.sat;

import java.util.BitSet;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;
import org.verisim.graph.shape.NeighbourhoodShapes;

/**
 * An exact test for small graphs, on classes, links, and the values of enumerations and booleans.
 * It backtracks over the nodes whose shapes agree.
 *
 * <p>Source: backtracking, pruned by colour refinement (Weisfeiler and Leman 1968). Invariant: the
 * nodes mapped so far keep all links among them. Cost: exponential at worst, and near quadratic
 * where shapes differ.
 */
final class IsomorphismTest {
  private final Graph left;
  private final Graph right;
  private final long[] leftShapes;
  private final long[] rightShapes;
  private final IntList images = new IntList();
  private final BitSet taken = new BitSet();

  private IsomorphismTest(Graph left, Graph right) {
    this.left = left;
    this.right = right;
    leftShapes =
        new NeighbourhoodShapes(
                left, NeighbourhoodShapes.Detail.COUNTS, NeighbourhoodShapes.Detail.VALUES)
            .at(left.size());
    rightShapes =
        new NeighbourhoodShapes(
                right, NeighbourhoodShapes.Detail.COUNTS, NeighbourhoodShapes.Detail.VALUES)
            .at(left.size());
  }

  static boolean exists(Graph left, Graph right) {
    return left.size() == right.size() && new IsomorphismTest(left, right).extend();
  }

  /** Whether the attribute's values tell models apart. */
  static boolean shapes(Attribute attribute) {
    return attribute.type().kind() == ValueKind.ENUM
        || attribute.type().kind() == ValueKind.BOOLEAN;
  }

  private boolean extend() {
    int node = images.size();
    if (node == left.size()) {
      return true;
    }
    for (int image = taken.nextClearBit(0);
        image < right.size();
        image = taken.nextClearBit(image + 1)) {
      images.add(image);
      taken.set(image);
      if (leftShapes[node] == rightShapes[image] && keepsLinks(node) && extend()) {
        return true;
      }
      taken.clear(images.removeLast());
    }
    return false;
  }

  private boolean keepsLinks(int node) {
    for (Reference reference : left.schema().directions()) {
      for (int other = 0; other <= node; other++) {
        if (left.hasLink(node, reference, other)
            != right.hasLink(images.get(node), reference, images.get(other))) {
          return false;
        }
      }
    }
    return true;
  }
}
