package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.verisim.base.IntList;

/** A small directed graph on numbers, which may have cycles. */
public final class SmallDigraph {
  private final Map<Integer, List<Integer>> targets = new HashMap<>();

  public void add(int source, int target) {
    targets.computeIfAbsent(source, unused -> new ArrayList<>()).add(target);
  }

  public List<Integer> from(int source) {
    return targets.getOrDefault(source, List.of());
  }

  /** The node and all that it reaches, nearest first. */
  public int[] reach(int start) {
    IntList reached = new IntList();
    Set<Integer> seen = new HashSet<>(List.of(start));
    reached.add(start);
    for (int next = 0; next < reached.size(); next++) {
      for (int target : from(reached.get(next))) {
        if (seen.add(target)) {
          reached.add(target);
        }
      }
    }
    return reached.toArray();
  }

  /** The groups of the first so many nodes. Every arc must be there in both directions. */
  public List<int[]> components(int nodes) {
    List<int[]> components = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int node = 0; node < nodes; node = seen.nextClearBit(node)) {
      int[] component = reach(node);
      Arrays.stream(component).forEach(seen::set);
      components.add(component);
    }
    return components;
  }
}
