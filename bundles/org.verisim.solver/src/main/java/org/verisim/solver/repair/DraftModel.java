package org.verisim.solver.repair;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.ViolationAgenda;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.values.LearnedConditions;

/**
 * A model within one step: the edits that keep every upper bound, scope and exclusion, and a record
 * of what the step has still to look at.
 *
 * <p>Invariant: every lower bound or container that may be missing belongs to an unchecked node,
 * and every new violation is found from the agenda. Rolling back to a checkpoint restores all of
 * it, at the cost of the edits since.
 */
public final class DraftModel {
  /** Asking whether to stop reads the clock, which costs as much as a small edit. */
  private static final int WORK_BETWEEN_CANCEL_CHECKS = 16;

  /** A point within a step to return to. */
  record Checkpoint(
      long mark, int entries, int unchecked, int decisions, int learned, boolean choosy) {}

  final CompiledProblem compiled;
  final ContainmentAnalysis analysis;
  final SearchBudget budget;
  final Graph graph;
  final SplittableRandom random;
  final QueryEngine engine;
  final ViolationAgenda agenda;
  final Progress progress;
  final LearnedConditions learned;

  /** The nodes whose container and lower bounds are still to be checked. */
  final IntList unchecked = new IntList();

  /**
   * The links that this step made or removed on purpose, as source, reference, target. Repairs
   * leave them be, but may revise those that it merely picked to fill a gap.
   */
  private final IntList decisions = new IntList();

  /** The attributes that this step set on purpose, as node and attribute. Repairs leave them be. */
  private final IntList pinned = new IntList();

  private final @Nullable Graph fixed;
  private final TypeScopeBound[] ceilings;
  private int work;
  private int root = Graph.NONE;
  private int oldSize;
  private int effort;
  private boolean choosy;
  private int subject;

  public DraftModel(SearchContext context) {
    compiled = context.compiled();
    budget = context.budget();
    random = context.random();
    progress = context.progress();
    graph = context.graph();
    fixed = context.fixed();
    analysis = compiled.anatomy();
    learned = new LearnedConditions(budget.values().consultedConditions());
    engine = new QueryEngine(graph, progress);
    agenda = new ViolationAgenda(engine, compiled.constraints());
    ceilings =
        compiled.classScopes().stream()
            .filter(scope -> scope.bounds().upper() != Bounds.UNBOUNDED)
            .toArray(TypeScopeBound[]::new);
  }

  void beginStep(int stepEffort) {
    effort = stepEffort;
    oldSize = graph.size();
    decisions.clear();
    pinned.clear();
    learned.truncate(0);
    subject = Graph.NONE;
  }

  /** Counts a unit of work, and now and then sees whether the search is cancelled. */
  public void spend() {
    if (++work % WORK_BETWEEN_CANCEL_CHECKS == 0) {
      progress.checkCancelled();
    }
  }

  /** Has the step look at every node and constraint, as the graph is not known to be consistent. */
  public void openEverything() {
    agenda.addEverything();
    for (int node = 0; node < graph.size(); node++) {
      unchecked.add(node);
    }
  }

  /** Whether the edit being settled has alternatives that are cheaper than changing old values. */
  boolean isChoosy() {
    return choosy || effort == 0;
  }

  /** Holds until the present edit is settled or undone. */
  void beChoosy() {
    choosy = true;
  }

  int effort() {
    return effort;
  }

  /** A bold step may take away the cross-links of earlier steps. */
  boolean isBold() {
    return effort > 1;
  }

  /** Whether the present step made the node. */
  public boolean isNew(int node) {
    return node >= oldSize;
  }

  /** Names the old node that the step is about. */
  public void setSubject(int node) {
    subject = node;
  }

  /** Whether the node's values may be shaped to the step as freely as a new node's. */
  boolean isPliable(int node) {
    return isNew(node) || node == subject;
  }

  /** Keeps the repairs of this step away from an attribute's values. */
  public void pin(int node, Attribute attribute) {
    pinned.add(node);
    pinned.add(attribute.id());
  }

  /** Whether the attribute may be given other values: it is usable, not pinned and not fixed. */
  public boolean isChangeable(int node, Attribute attribute) {
    for (int i = 0; i < pinned.size(); i += 2) {
      if (pinned.get(i) == node && pinned.get(i + 1) == attribute.id()) {
        return false;
      }
    }
    return analysis.isUsable(attribute)
        && !(isFixed(node) && Objects.requireNonNull(fixed).isSet(node, attribute));
  }

  /** The number of nodes that the present step made. */
  int newNodes() {
    return graph.size() - oldSize;
  }

  int root() {
    return root;
  }

  public void setRoot(int node) {
    root = node;
  }

  Checkpoint checkpoint() {
    return new Checkpoint(
        graph.mark(), agenda.size(), unchecked.size(), decisions.size(), learned.size(), choosy);
  }

  void rollBack(Checkpoint to) {
    graph.undoTo(to.mark());
    decisions.truncate(to.decisions());
    learned.truncate(to.learned());
    markSettled(to);
  }

  /** Drops what was to be looked at since the checkpoint. */
  void markSettled(Checkpoint since) {
    agenda.truncate(since.entries());
    unchecked.truncate(since.unchecked());
    choosy = since.choosy();
  }

  boolean hasRoomFor(NodeType type) {
    for (TypeScopeBound ceiling : ceilings) {
      NodeType scoped = Objects.requireNonNull(ceiling.type());
      if (type.conformsTo(scoped) && graph.count(scoped) >= ceiling.bounds().upper()) {
        return false;
      }
    }
    return graph.directCount(type) < compiled.most(type)
        && graph.nodeCount() + compiled.leastTree(type) <= compiled.size().upper();
  }

  /** Adds a node without values or a container. */
  int addNode(NodeType type) {
    int node = graph.addNode(type);
    unchecked.add(node);
    return node;
  }

  boolean hasRoom(int node, Reference reference) {
    if (reference.isContainer()) {
      return node != root && graph.container(node) == Graph.NONE;
    }
    return graph.degree(node, reference)
        < reference.bounds().upper() - graph.externals(node, reference).size();
  }

  /** Whether the link may be added, if need be after making room at its ends. */
  boolean fits(int source, Reference reference, int target) {
    if (reference.isContainer()) {
      return fits(target, reference.inverse(), source);
    }
    if (reference.isContainment()
        && (!analysis.children(reference).contains(graph.typeOf(target))
            || contains(target, source))) {
      return false;
    }
    return analysis.isUsable(reference)
        && analysis.targets(reference).contains(graph.typeOf(target))
        && analysis.targets(reference.inverse()).contains(graph.typeOf(source))
        && !graph.hasLink(source, reference, target)
        && !isDecided(source, reference, target);
  }

  /** Adds the link if it fits and both ends have room. */
  public boolean link(int source, Reference reference, int target) {
    if (!hasRoom(source, reference)
        || !hasRoom(target, reference.inverse())
        || !fits(source, reference, target)) {
      return false;
    }
    graph.link(source, reference, target);
    decide(source, reference, target);
    return true;
  }

  /** Lets repairs revise the link just made. */
  void leaveRevisable() {
    decisions.truncate(decisions.size() - 3);
  }

  /** The number of links made or removed on purpose in this step. */
  int decisionCount() {
    return decisions.size() / 3;
  }

  /** Whether the node has no container yet, or one that this step merely picked. */
  boolean isMovable(int node) {
    Reference containment = graph.containment(node);
    return containment == null
        ? node != root
        : isNew(node) && !isDecided(graph.container(node), containment, node);
  }

  /** Adds the link, in place of an earlier one at each end that is full. */
  public boolean linkInstead(int source, Reference reference, int target) {
    return fits(source, reference, target)
        && makeRoom(source, reference)
        && makeRoom(target, reference.inverse())
        && link(source, reference, target);
  }

  /** Whether it is a cross-link that is not fixed, and that this step did not make. */
  boolean isRemovable(int source, Reference reference, int target) {
    return reference.isCross()
        && !isGiven(source, reference, target)
        && !isDecided(source, reference, target);
  }

  public boolean unlink(int source, Reference reference, int target) {
    if (!graph.hasLink(source, reference, target) || !isRemovable(source, reference, target)) {
      return false;
    }
    graph.unlink(source, reference, target);
    decide(source, reference, target);
    unchecked.add(source);
    unchecked.add(target);
    return true;
  }

  /** Deletes a node that contains nothing, unless it is the root or fixed. */
  public boolean delete(int node) {
    if (node == root || isFixed(node)) {
      return false;
    }
    for (Reference direction : graph.directions(graph.typeOf(node))) {
      for (int i = graph.degree(node, direction) - 1; i >= 0; i--) {
        unchecked.add(graph.target(node, direction, i));
      }
    }
    graph.deleteNode(node);
    return true;
  }

  /** Puts a node into another container. Its class need not be one that new nodes may have. */
  public boolean relocate(int node, int container, Reference containment) {
    if (!containment.isContainment()
        || !analysis.isUsable(containment)
        || !containment.connects(graph.typeOf(container), graph.typeOf(node))
        || !hasRoom(container, containment)
        || graph.hasLink(container, containment, node)
        || contains(node, container)
        || !detach(node)) {
      return false;
    }
    graph.link(container, containment, node);
    decide(container, containment, node);
    return true;
  }

  /** Takes a node out of its container, unless it is fixed there. */
  private boolean detach(int node) {
    int container = graph.container(node);
    Reference containment = graph.containment(node);
    if (containment == null || isGiven(container, containment, node)) {
      return false;
    }
    graph.unlink(container, containment, node);
    unchecked.add(node);
    unchecked.add(container);
    return true;
  }

  private boolean makeRoom(int node, Reference reference) {
    if (reference.isContainer()) {
      return hasRoom(node, reference) || (isMovable(node) && detach(node));
    }
    int degree = graph.degree(node, reference);
    return hasRoom(node, reference)
        || (degree > 0
            && unlink(node, reference, graph.target(node, reference, random.nextInt(degree))));
  }

  /** Whether the link belongs to the part of the model that must stay. */
  public boolean isGiven(int source, Reference reference, int target) {
    return isFixed(source)
        && isFixed(target)
        && Objects.requireNonNull(fixed).hasLink(source, reference, target);
  }

  private boolean isFixed(int node) {
    return fixed != null && fixed.exists(node);
  }

  private boolean contains(int ancestor, int node) {
    if (!mayHaveChildren(ancestor)) {
      return ancestor == node;
    }
    int above = node;
    while (above != Graph.NONE && above != ancestor) {
      above = graph.container(above);
    }
    return above == ancestor;
  }

  private boolean mayHaveChildren(int node) {
    List<Reference> containments = analysis.containments(graph.typeOf(node));
    for (int i = 0; i < containments.size(); i++) {
      if (graph.degree(node, containments.get(i)) > 0) {
        return true;
      }
    }
    return !isNew(node);
  }

  private void decide(int source, Reference reference, int target) {
    decisions.add(source);
    decisions.add(reference.id());
    decisions.add(target);
  }

  private boolean isDecided(int source, Reference reference, int target) {
    int oldest = Math.max(0, decisions.size() - 3 * budget.repair().recentDecisions());
    for (int i = decisions.size() - 3; i >= oldest; i -= 3) {
      int id = decisions.get(i + 1);
      if ((id == reference.id() && decisions.get(i) == source && decisions.get(i + 2) == target)
          || (id == reference.inverse().id()
              && decisions.get(i) == target
              && decisions.get(i + 2) == source)) {
        return true;
      }
    }
    return false;
  }
}
