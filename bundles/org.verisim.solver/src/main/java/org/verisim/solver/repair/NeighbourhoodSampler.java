package org.verisim.solver.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.problem.SearchBudget.WitnessBudget;

/**
 * Samples nodes near a given one: a few steps up the containment tree, then a few down.
 *
 * <p>Our own method. It only reads the graph, and a walk costs at most the depth of the tree,
 * whatever the number of siblings.
 */
public final class NeighbourhoodSampler {
  /** A link to an ancestor is rare in real models: once in so many times. */
  private static final int ANCESTOR_ODDS = 16;

  /** Once in so many times the walk goes on below a wanted node. */
  private static final int DESCENDANT_ODDS = 8;

  /**
   * The chance in percent of turning down at a node; most walks turn at the first plain container.
   */
  private static final int TURN_AT_PEER = 10;

  private static final int TURN_AT_CONTAINER = 75;

  /** A node with more links of one kind than so many windows is a hub, and relates nothing. */
  private static final int HUB_WINDOWS = 4;

  /** The recent nodes are the newest 2, 4 and so on, in this many steps. */
  private static final int RECENT_DOUBLINGS = 5;

  private final int window;
  private final WitnessBudget budget;
  private final Graph graph;
  private final ContainmentAnalysis analysis;
  private final SplittableRandom random;
  private final Map<TypeSet, Routes> routes = new HashMap<>();

  public NeighbourhoodSampler(SearchContext context) {
    graph = context.graph();
    analysis = context.compiled().anatomy();
    random = context.random();
    budget = context.budget().witness();
    window = budget.siblingWindow();
  }

  /** A node of the classes near the source, or {@link Graph#NONE} if this walk met none. */
  public int near(int source, TypeSet wanted) {
    Routes ways = routes.computeIfAbsent(wanted, Routes::new);
    int below = Graph.NONE;
    int top = source;
    for (int climbed = 0; graph.container(top) != Graph.NONE; climbed++) {
      boolean isWanted = wanted.contains(graph.typeOf(top));
      if (climbed > 0 && isWanted && random.nextInt(ANCESTOR_ODDS) == 0) {
        return top;
      }
      // What lies below a node of the wanted kind is of a lower rank than its siblings.
      int odds = climbed == 0 || isWanted ? TURN_AT_PEER : TURN_AT_CONTAINER;
      if (random.nextInt(100) < odds && childCount(top, ways) > (isOnRoute(below, ways) ? 1 : 0)) {
        break;
      }
      below = top;
      top = graph.container(top);
    }
    int node = top;
    for (int depth = 0; depth < budget.deepestDescent(); depth++) {
      int parent = node;
      node = Graph.NONE;
      // The way back to the source, and dead ends, are passed over if there is another.
      for (int i = 0;
          i < budget.walkTries()
              && (node == Graph.NONE || node == below || isDeadEnd(node, wanted, ways));
          i++) {
        node = child(parent, ways, depth == 0 ? below : Graph.NONE);
      }
      if (node == Graph.NONE) {
        break;
      }
      if (wanted.contains(graph.typeOf(node))
          && (random.nextInt(DESCENDANT_ODDS) > 0 || childCount(node, ways) == 0)) {
        return node;
      }
    }
    return Graph.NONE;
  }

  /**
   * A node of the classes a few links of any kind away, not through a hub; or {@link Graph#NONE}.
   */
  public int related(int source, TypeSet wanted) {
    int previous = source;
    int node = source;
    for (int step = 0; step < budget.longestWalk() && node != Graph.NONE; step++) {
      int next = neighbour(node, previous);
      previous = node;
      node = next;
      if (node != Graph.NONE && step > 0 && wanted.contains(graph.typeOf(node))) {
        return node;
      }
    }
    return Graph.NONE;
  }

  /** What another node links to in that direction, and so is fit for it; or {@link Graph#NONE}. */
  public int proven(Reference reference) {
    int other = anywhere(analysis.targets(reference.inverse()));
    int degree = other == Graph.NONE ? 0 : graph.degree(other, reference);
    return degree == 0 ? Graph.NONE : graph.target(other, reference, random.nextInt(degree));
  }

  /** Each kind of link is as likely as the others, whatever their numbers. */
  private int neighbour(int node, int except) {
    int chosen = Graph.NONE;
    int kinds = 0;
    for (Reference direction : analysis.directions(graph.typeOf(node))) {
      int degree = graph.degree(node, direction);
      int target =
          degree == 0 || degree > HUB_WINDOWS * window
              ? except
              : graph.target(node, direction, random.nextInt(degree));
      if (target != except
          && (graph.container(target) != Graph.NONE || graph.size() < HUB_WINDOWS * window)
          && random.nextInt(++kinds) == 0) {
        chosen = target;
      }
    }
    return chosen;
  }

  /** Any node of the classes, or {@link Graph#NONE}. */
  public int anywhere(TypeSet wanted) {
    int count = graph.count(wanted);
    return count == 0 ? Graph.NONE : graph.instance(wanted, random.nextInt(count));
  }

  /** One of the newest nodes of the classes, which are the likeliest to have room for a link. */
  public int recent(TypeSet wanted) {
    int any = anywhere(wanted);
    if (any == Graph.NONE) {
      return any;
    }
    NodeType type = graph.typeOf(any);
    int count = graph.directCount(type);
    return graph.directInstance(
        type, count - 1 - random.nextInt(Math.min(count, 2 << random.nextInt(RECENT_DOUBLINGS))));
  }

  private boolean isOnRoute(int child, Routes ways) {
    return child != Graph.NONE
        && Arrays.asList(ways.from(graph.container(child))).contains(graph.containment(child));
  }

  private boolean isDeadEnd(int node, TypeSet wanted, Routes ways) {
    return !wanted.contains(graph.typeOf(node)) && childCount(node, ways) == 0;
  }

  private int childCount(int node, Routes ways) {
    int count = 0;
    for (Reference way : ways.from(node)) {
      count += graph.degree(node, way);
    }
    return count;
  }

  private int child(int node, Routes ways, int beside) {
    int count = childCount(node, ways);
    int pick = count == 0 ? 0 : random.nextInt(count);
    for (Reference way : ways.from(node)) {
      int degree = graph.degree(node, way);
      if (pick < degree) {
        if (degree > 2 * window && beside != Graph.NONE) {
          int first =
              Math.max(0, Math.min(degree - 2 * window, position(node, way, beside) - window));
          pick = first + random.nextInt(2 * window);
        }
        return graph.target(node, way, pick);
      }
      pick -= degree;
    }
    return Graph.NONE;
  }

  /** Where a node of that age stands among the children, which are mostly in order of age. */
  private int position(int parent, Reference way, int child) {
    int high = graph.degree(parent, way) - 1;
    int low = graph.target(parent, way, high - window) < child ? high - window : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (graph.target(parent, way, middle) < child) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** For each class, its containments through which a wanted node can be reached. */
  private final class Routes {
    private final BitSet leading;
    private final Reference[][] byType = new Reference[graph.schema().types().size()][];

    Routes(TypeSet wanted) {
      leading = analysis.routesTo(wanted);
    }

    Reference[] from(int node) {
      NodeType type = graph.typeOf(node);
      if (byType[type.id()] == null) {
        byType[type.id()] =
            analysis.containments(type).stream()
                .filter(way -> leading.get(way.id()))
                .toArray(Reference[]::new);
      }
      return byType[type.id()];
    }
  }
}
