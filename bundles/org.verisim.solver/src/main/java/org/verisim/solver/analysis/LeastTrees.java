package org.verisim.solver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/**
 * The fewest counted nodes in the tree of a new node, for each class whose required children come
 * to an end.
 *
 * <p>Source: Knuth's generalisation of Dijkstra's algorithm (1977). Invariant: classes are settled
 * in the order of their counts, so the first of a set of children to be settled is its cheapest.
 * Cost: linear in the containments and their distinct sets of children, times a logarithm.
 */
final class LeastTrees {
  /** The count of a class that no finite tree has at its top. */
  static final long NONE = Long.MAX_VALUE;

  private record Need(NodeType owner, int times) {}

  private record Finished(NodeType type, long count) {}

  private LeastTrees() {}

  /**
   * The counts by the id of the class, cut off at {@link Bounds#UNBOUNDED}.
   *
   * @param given classes that serve as children at no cost, whatever they require
   */
  static long[] of(
      int classes,
      List<NodeType> types,
      TypeSet counted,
      TypeSet given,
      Function<NodeType, List<Reference>> required,
      Function<Reference, TypeSet> children) {
    long[] sums = new long[classes];
    int[] unmet = new int[classes];
    Map<TypeSet, List<Need>> needs = new LinkedHashMap<>();
    PriorityQueue<Finished> finished =
        new PriorityQueue<>(Comparator.comparingLong(Finished::count));
    given.types().forEach(type -> finished.add(new Finished(type, 0)));
    for (NodeType type : types) {
      sums[type.id()] = counted.contains(type) ? 1 : 0;
      for (Reference reference : required.apply(type)) {
        if (reference.isContainment() && reference.bounds().lower() > 0) {
          unmet[type.id()]++;
          needs
              .computeIfAbsent(children.apply(reference), set -> new ArrayList<>())
              .add(new Need(type, reference.bounds().lower()));
        }
      }
      if (unmet[type.id()] == 0) {
        finished.add(new Finished(type, sums[type.id()]));
      }
    }
    Map<NodeType, List<List<Need>>> served = new HashMap<>();
    needs.forEach(
        (set, waiting) ->
            set.types()
                .forEach(
                    member ->
                        served.computeIfAbsent(member, key -> new ArrayList<>()).add(waiting)));
    while (!finished.isEmpty()) {
      Finished child = finished.remove();
      for (List<Need> waiting : served.getOrDefault(child.type(), List.of())) {
        for (Need need : waiting) {
          int id = need.owner().id();
          sums[id] = Math.min(Bounds.UNBOUNDED, sums[id] + need.times() * child.count());
          if (--unmet[id] == 0) {
            finished.add(new Finished(need.owner(), sums[id]));
          }
        }
        waiting.clear();
      }
    }
    long[] least = new long[classes];
    Arrays.fill(least, NONE);
    types.stream()
        .filter(type -> unmet[type.id()] == 0)
        .forEach(type -> least[type.id()] = sums[type.id()]);
    return least;
  }
}
