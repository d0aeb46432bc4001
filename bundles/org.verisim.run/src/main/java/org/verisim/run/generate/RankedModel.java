package org.verisim.run.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.graph.Graph;
import org.verisim.run.series.SeriesResult;

/**
 * A valid model that competes with others.
 *
 * @param penalties one for each goal; lower is better
 */
record RankedModel(Graph graph, SeriesResult.Model facts, List<Long> penalties) {
  /** Whether it is no worse in any goal, and better in one. */
  boolean dominates(RankedModel other) {
    return !penalties.equals(other.penalties)
        && IntStream.range(0, penalties.size())
            .allMatch(goal -> penalties.get(goal) <= other.penalties.get(goal));
  }

  /**
   * For one goal all, the best first; for several the Pareto set, each trade-off before a repeat.
   */
  static List<RankedModel> ranked(List<RankedModel> all) {
    List<RankedModel> sorted =
        all.stream().sorted(Comparator.comparing(one -> one.penalties.get(0))).toList();
    if (sorted.isEmpty() || sorted.get(0).penalties.size() == 1) {
      return sorted;
    }
    Set<List<Long>> tradeOffs = new HashSet<>();
    List<RankedModel> firsts = new ArrayList<>();
    List<RankedModel> repeats = new ArrayList<>();
    for (RankedModel one : sorted) {
      if (all.stream().noneMatch(other -> other.dominates(one))) {
        (tradeOffs.add(one.penalties) ? firsts : repeats).add(one);
      }
    }
    return Stream.concat(spread(firsts).stream(), repeats.stream()).toList();
  }

  /** Both ends of the front and then ever finer middles, so that the first few span it. */
  private static List<RankedModel> spread(List<RankedModel> front) {
    int last = front.size() - 1;
    Set<Integer> order = new LinkedHashSet<>();
    for (long parts = 1; order.size() < front.size(); parts *= 2) {
      for (long part = 0; part <= parts; part++) {
        order.add((int) (last * part / parts));
      }
    }
    return order.stream().map(front::get).toList();
  }
}
