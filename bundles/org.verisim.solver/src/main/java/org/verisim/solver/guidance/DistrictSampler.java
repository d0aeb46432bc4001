package org.verisim.solver.guidance;

import java.util.List;
import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.SearchBudget.GuidanceBudget;

/**
 * Samples the containers of new nodes so that a large model grows in one small region at a time,
 * which fits the processor's caches and ends up side by side in memory.
 *
 * <p>In a random recursive tree, what grows below a few old nodes is a random recursive forest of
 * its own. So each district of new nodes draws only from itself and from the next few old nodes,
 * and the tree stays as shallow as uniform draws would leave it. The method is our own; a draw
 * costs one pass over the classes, and a new district a binary search in each.
 */
final class DistrictSampler {

  private final GuidanceBudget budget;
  private final Graph graph;
  private final SplittableRandom random;

  /** Positions among the nodes of each class, which are in order of age. */
  private final int[] firstSeed;

  private final int[] endOfSeeds;
  private final int[] firstNew;
  private int district;

  DistrictSampler(Graph graph, SplittableRandom random, GuidanceBudget budget) {
    this.budget = budget;
    this.graph = graph;
    this.random = random;
    firstSeed = new int[graph.schema().types().size()];
    endOfSeeds = new int[firstSeed.length];
    firstNew = new int[firstSeed.length];
  }

  /** One of the nodes of the classes, of which there must be some. */
  int next(TypeSet among) {
    int present =
        graph.size() < budget.districtCore()
            ? 0
            : 1 + (graph.size() - budget.districtCore()) / budget.districtSize();
    if (present != district) {
      enter(present);
    }
    List<NodeType> types = among.types();
    int count = 0;
    for (int i = 0; i < types.size(); i++) {
      count += candidates(types.get(i));
    }
    if (count == 0) {
      return graph.instance(among, random.nextInt(graph.count(among)));
    }
    int pick = random.nextInt(count);
    for (int i = 0; ; i++) {
      NodeType type = types.get(i);
      if (pick < candidates(type)) {
        int seed = firstSeed[type.id()] + pick;
        int beyond = seed - endOfSeeds[type.id()];
        return graph.directInstance(type, beyond < 0 ? seed : firstNew[type.id()] + beyond);
      }
      pick -= candidates(type);
    }
  }

  private int candidates(NodeType type) {
    int id = type.id();
    return endOfSeeds[id] - firstSeed[id] + Math.max(0, graph.directCount(type) - firstNew[id]);
  }

  private void enter(int number) {
    district = number;
    for (NodeType type : graph.schema().types()) {
      firstSeed[type.id()] = olderThan(type, (number - 1) * budget.districtSeeds());
      endOfSeeds[type.id()] = olderThan(type, number * budget.districtSeeds());
      firstNew[type.id()] =
          number == 0
              ? 0
              : olderThan(type, budget.districtCore() + (number - 1) * budget.districtSize());
    }
  }

  private int olderThan(NodeType type, int node) {
    int low = 0;
    int high = graph.directCount(type);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (graph.directInstance(type, middle) < node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
