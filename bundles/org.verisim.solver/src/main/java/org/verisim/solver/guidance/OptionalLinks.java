package org.verisim.solver.guidance;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.problem.SearchBudget.GuidanceBudget;
import org.verisim.solver.repair.RepairAdvice;

/**
 * Gives each node a few cross-links that nothing demands, soon after its neighbours exist.
 *
 * <p>Our own method. Each node gets one turn, of a few tries for each of its references, so the
 * whole is linear.
 */
final class OptionalLinks {

  /** The chance of a first link, and of each further one. */
  private static final double FIRST = 0.7;

  private static final double FURTHER = 0.35;

  /** Later attempts look further afield; a new round starts near again. */
  private static final int ATTEMPTS_PER_ROUND = 8;

  /** A class with more references than this uses each less often. */
  private static final double BUSY_REFERENCES = 3;

  private final GuidanceBudget budget;
  private final ModelEditor editor;
  private final Graph graph;
  private final ContainmentAnalysis analysis;
  private final RepairAdvice targets;
  private final SplittableRandom random;
  private final List<Reference> references;
  private final Reference[][] byType;
  private final RetryBackoff backoff;
  private int next;

  OptionalLinks(ModelEditor editor, RepairAdvice targets, GuidanceBudget budget) {
    this.budget = budget;
    this.editor = editor;
    this.targets = targets;
    graph = editor.graph();
    analysis = editor.compiled().anatomy();
    random = editor.random();
    references = graph.schema().references().stream().filter(this::isOptional).toList();
    byType = new Reference[graph.schema().types().size()][];
    backoff = new RetryBackoff(budget, graph.schema().directions().size());
    next = graph.size();
  }

  /** Links the nodes that have waited long enough. */
  void catchUp() {
    next = Math.min(next, graph.size());
    while (next < graph.size() - budget.linkLag()) {
      link(next++);
    }
  }

  /** Links the remaining nodes, and tries once more the references that nothing uses. */
  void finish() {
    for (int end = graph.size(); next < end; next++) {
      link(next);
    }
    for (Reference reference : references) {
      TypeSet owners = analysis.targets(reference.inverse());
      int count = graph.count(owners);
      boolean used =
          IntStream.range(0, count)
              .anyMatch(i -> graph.degree(graph.instance(owners, i), reference) > 0);
      for (int i = 0; i < budget.triesToCover() && !used && count > 0; i++) {
        used =
            addLink(
                graph.instance(owners, random.nextInt(count)), reference, i % ATTEMPTS_PER_ROUND);
      }
    }
  }

  /** Of two opposites, the one with fewer targets decides. */
  private boolean isOptional(Reference reference) {
    Reference inverse = reference.inverse();
    int order = Integer.compare(reference.bounds().upper(), inverse.bounds().upper());
    boolean decides = !inverse.isDeclared() || order < 0 || (order == 0 && reference.isPrimary());
    return reference.isCross()
        && analysis.isUsable(reference)
        && decides
        && reference.bounds().upper() > reference.bounds().lower()
        && inverse.bounds().upper() > inverse.bounds().lower();
  }

  private void link(int node) {
    NodeType type = graph.typeOf(node);
    if (byType[type.id()] == null) {
      byType[type.id()] =
          type.references().stream()
              .filter(r -> isOptional(r) && analysis.targets(r.inverse()).contains(type))
              .toArray(Reference[]::new);
    }
    Reference[] own = byType[type.id()];
    for (Reference reference : own) {
      if (backoff.retryAt(reference.id()) > node
          || random.nextDouble() >= FIRST * Math.min(1, BUSY_REFERENCES / own.length)) {
        continue;
      }
      int wanted = 1;
      while (wanted < reference.bounds().upper() && random.nextDouble() < FURTHER) {
        wanted++;
      }
      for (int missing = wanted - graph.degree(node, reference); missing > 0; missing--) {
        boolean added = false;
        for (int attempt = 0; attempt < budget.triesPerLink() && !added; attempt++) {
          added = addLink(node, reference, attempt);
        }
        backoff.record(reference.id(), added, node);
      }
    }
  }

  private boolean addLink(int node, Reference reference, int attempt) {
    int target = targets.proposeTarget(node, reference, analysis.targets(reference), attempt);
    return target != Graph.NONE
        && target != node
        && editor.attempt(new ModelChange.AddLink(node, reference, target));
  }
}
