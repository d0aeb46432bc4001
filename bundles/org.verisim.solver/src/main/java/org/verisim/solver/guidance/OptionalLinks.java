package org.verisim.solver.guidance;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.edit.ModelChange;

/** Gives each node a few cross-links that nothing demands, soon after its neighbours exist. */
final class OptionalLinks {
  /** How many nodes are added before a node's links are, so that links also lead to newer nodes. */
  private static final int LAG = 8;

  private static final int TRIES_PER_LINK = 3;
  private static final int TRIES_TO_COVER = 40;

  /** The chance of a first link, and of each further one. */
  private static final double FIRST = 0.7;

  private static final double FURTHER = 0.35;

  /** A class with more references than this uses each less often. */
  private static final double BUSY_REFERENCES = 3;

  private final ModelEditor editor;
  private final Graph graph;
  private final ContainmentAnalysis anatomy;
  private final Guidance targets;
  private final SplittableRandom random;
  private final List<Reference> references;
  private final Reference[][] byType;
  private final RetryBackoff patience;
  private int next;

  OptionalLinks(ModelEditor editor, Guidance targets) {
    this.editor = editor;
    this.targets = targets;
    graph = editor.graph();
    anatomy = editor.compiled().anatomy();
    random = editor.random();
    references = graph.schema().references().stream().filter(this::isOptional).toList();
    byType =
        graph.schema().types().stream()
            .map(
                type ->
                    references.stream()
                        .filter(r -> anatomy.targets(r.inverse()).contains(type))
                        .toArray(Reference[]::new))
            .toArray(Reference[][]::new);
    patience = new RetryBackoff(graph.schema().directions().size());
    next = graph.size();
  }

  /** Links the nodes that have waited long enough. */
  void catchUp() {
    next = Math.min(next, graph.size());
    while (next < graph.size() - LAG) {
      link(next++);
    }
  }

  /** Links the remaining nodes, and tries once more the references that nothing uses. */
  void finish() {
    for (int end = graph.size(); next < end; next++) {
      link(next);
    }
    for (Reference reference : references) {
      TypeSet owners = anatomy.targets(reference.inverse());
      int count = graph.count(owners);
      boolean used =
          IntStream.range(0, count)
              .anyMatch(i -> graph.degree(graph.instance(owners, i), reference) > 0);
      for (int i = 0; i < TRIES_TO_COVER && !used && count > 0; i++) {
        used = addLink(graph.instance(owners, random.nextInt(count)), reference, i % 8);
      }
    }
  }

  /** Of two opposites, the one with fewer targets decides. */
  private boolean isOptional(Reference reference) {
    Reference inverse = reference.inverse();
    int order = Integer.compare(reference.bounds().upper(), inverse.bounds().upper());
    boolean decides = !inverse.isDeclared() || order < 0 || (order == 0 && reference.isPrimary());
    return reference.isCross()
        && anatomy.isUsable(reference)
        && decides
        && reference.bounds().upper() > reference.bounds().lower()
        && inverse.bounds().upper() > inverse.bounds().lower();
  }

  private void link(int node) {
    Reference[] own = byType[graph.typeOf(node).id()];
    for (Reference reference : own) {
      if (patience.retryAt(reference.id()) > node
          || random.nextDouble() >= FIRST * Math.min(1, BUSY_REFERENCES / own.length)) {
        continue;
      }
      int wanted = 1;
      while (wanted < reference.bounds().upper() && random.nextDouble() < FURTHER) {
        wanted++;
      }
      for (int missing = wanted - graph.degree(node, reference); missing > 0; missing--) {
        boolean added = false;
        for (int attempt = 0; attempt < TRIES_PER_LINK && !added; attempt++) {
          added = addLink(node, reference, attempt);
        }
        patience.record(reference.id(), added, node);
      }
    }
  }

  private boolean addLink(int node, Reference reference, int attempt) {
    int target = targets.proposeTarget(node, reference, anatomy.targets(reference), attempt);
    return target != Graph.NONE
        && target != node
        && editor.attempt(new ModelChange.AddLink(node, reference, target));
  }
}
