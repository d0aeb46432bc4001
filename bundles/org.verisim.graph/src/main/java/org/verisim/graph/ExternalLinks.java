package org.verisim.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.verisim.graph.schema.Reference;

/** The links that leave a model. They are rare, so they have no place in the rows. */
final class ExternalLinks {
  private record Holder(int node, Reference reference) {}

  private final Map<Holder, List<ExternalTarget>> targets = new HashMap<>();

  boolean isEmpty() {
    return targets.isEmpty();
  }

  List<ExternalTarget> of(int node, Reference reference) {
    return targets.getOrDefault(new Holder(node, reference), List.of());
  }

  void add(int node, Reference reference, ExternalTarget target) {
    targets.computeIfAbsent(new Holder(node, reference), unseen -> new ArrayList<>(1)).add(target);
  }

  void copyFrom(ExternalLinks other) {
    other.targets.forEach((holder, list) -> targets.put(holder, new ArrayList<>(list)));
  }
}
