package org.verisim.solver.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.repair.AttributeAssigner;
import org.verisim.solver.repair.DraftModel;
import org.verisim.solver.repair.LinkPartners;
import org.verisim.solver.repair.SearchContext;

/**
 * Carries a change out on the draft, unsettled, and remembers how to see that it is still in
 * effect. Each method returns false if the change is impossible or changes nothing; the caller then
 * undoes it.
 */
final class ChangeApplier implements ModelChange.Visitor<Boolean> {
  /** What a deletion takes along. */
  enum Deletions {
    REFUSED,
    SUBTREE,
    WITH_DEPENDENTS
  }

  private final DraftModel draft;
  private final Graph graph;
  private final ContainmentAnalysis analysis;
  private final AttributeAssigner values;
  private final LinkPartners partners;
  private final SubtreeDeletion deletion;
  private final List<BooleanSupplier> effects = new ArrayList<>();
  private Deletions deletions = Deletions.REFUSED;
  private boolean deleted;

  ChangeApplier(
      SearchContext context, DraftModel draft, AttributeAssigner values, LinkPartners partners) {
    this.draft = draft;
    this.values = values;
    this.partners = partners;
    graph = context.graph();
    analysis = context.compiled().anatomy();
    deletion = new SubtreeDeletion(draft, graph);
  }

  boolean apply(ModelChange change, Deletions allowed) {
    effects.clear();
    deletions = allowed;
    deleted = false;
    return change.accept(this);
  }

  /** Whether the latest change tried to delete something. */
  boolean hasDeleted() {
    return deleted;
  }

  /** Whether the repairs have left the latest change as it was made; not for growth's changes. */
  boolean isInEffect() {
    return effects.stream().allMatch(BooleanSupplier::getAsBoolean);
  }

  @Override
  public Boolean visit(ModelChange.AddChild add) {
    int child =
        graph.exists(add.container()) && analysis.children(add.containment()).contains(add.type())
            ? partners.create(add.type())
            : Graph.NONE;
    return child != Graph.NONE
        && draft.link(add.container(), add.containment(), child)
        && expectLink(add.container(), add.containment(), child, true);
  }

  @Override
  public Boolean visit(ModelChange.AddNode add) {
    // No repair deletes a node.
    return analysis.placeable().contains(add.type()) && partners.create(add.type()) != Graph.NONE;
  }

  @Override
  public Boolean visit(ModelChange.AddLink add) {
    draft.setSubject(add.source());
    return add.reference().isCross()
        && exist(add.source(), add.target())
        && draft.link(add.source(), add.reference(), add.target())
        && expectLink(add.source(), add.reference(), add.target(), true);
  }

  @Override
  public Boolean visit(ModelChange.RemoveLink remove) {
    return unlink(remove.source(), remove.reference(), remove.target());
  }

  @Override
  public Boolean visit(ModelChange.Retarget turn) {
    int source = turn.source();
    Reference reference = turn.reference();
    if (!exist(source, turn.to())) {
      return false;
    }
    int position = graph.positionOf(source, reference, turn.from());
    draft.setSubject(source);
    if (!unlink(source, reference, turn.from())
        || !draft.linkInstead(source, reference, turn.to())) {
      return false;
    }
    int last = graph.degree(source, reference) - 1;
    return place(source, reference, last, Math.min(position, last));
  }

  @Override
  public Boolean visit(ModelChange.Delete delete) {
    int node = delete.node();
    Reference containment = graph.exists(node) ? graph.containment(node) : null;
    if (containment == null || deletions == Deletions.REFUSED) {
      return false;
    }
    int container = graph.container(node);
    NodeType type = graph.typeOf(node);
    deleted = true;
    return deletion.delete(node, deletions == Deletions.WITH_DEPENDENTS)
        && expect(() -> !hasNewChild(container, containment, type));
  }

  @Override
  public Boolean visit(ModelChange.Relocate move) {
    draft.setSubject(move.node());
    return exist(move.node(), move.container())
        && draft.relocate(move.node(), move.container(), move.containment())
        && expectLink(move.container(), move.containment(), move.node(), true);
  }

  @Override
  public Boolean visit(ModelChange.SetValues set) {
    int node = set.node();
    Attribute attribute = set.attribute();
    List<?> wanted = List.copyOf(set.values());
    return graph.exists(node)
        && graph.isInstance(node, attribute.owner())
        && !holds(node, attribute, wanted)
        && (attribute.isRepeating() || Set.copyOf(wanted).size() == wanted.size())
        && values.setAll(node, attribute, wanted)
        && holds(node, attribute, wanted)
        && expectValues(node, attribute);
  }

  @Override
  public Boolean visit(ModelChange.ReorderLink reorder) {
    int node = reorder.node();
    Reference reference = reorder.reference();
    return graph.exists(node)
        && isMove(reorder.from(), reorder.to(), graph.degree(node, reference))
        && !draft.isGiven(node, reference, graph.target(node, reference, reorder.from()))
        && place(node, reference, reorder.from(), reorder.to());
  }

  @Override
  public Boolean visit(ModelChange.ReorderValue reorder) {
    int node = reorder.node();
    Attribute attribute = reorder.attribute();
    List<?> before = graph.exists(node) ? graph.values(node, attribute) : List.of();
    if (!isMove(reorder.from(), reorder.to(), before.size())
        || !draft.isChangeable(node, attribute)) {
      return false;
    }
    graph.moveValue(node, attribute, reorder.from(), reorder.to());
    return !holds(node, attribute, before) && expectValues(node, attribute);
  }

  @Override
  public Boolean visit(ModelChange.Together all) {
    for (ModelChange change : all.changes()) {
      draft.spend();
      if (!change.accept(this)) {
        return false;
      }
    }
    // A later change may overrule an earlier one.
    effects.removeIf(effect -> !effect.getAsBoolean());
    return true;
  }

  private boolean unlink(int source, Reference reference, int target) {
    return exist(source, target)
        && draft.unlink(source, reference, target)
        && expectLink(source, reference, target, false);
  }

  private boolean place(int node, Reference reference, int from, int to) {
    int target = graph.target(node, reference, from);
    graph.moveLink(node, reference, from, to);
    return expect(
        () -> to < graph.degree(node, reference) && graph.target(node, reference, to) == target);
  }

  private boolean expectLink(int source, Reference reference, int target, boolean present) {
    // Growth never asks, and this is its inner loop.
    return deletions == Deletions.REFUSED
        || expect(() -> graph.hasLink(source, reference, target) == present);
  }

  private boolean expectValues(int node, Attribute attribute) {
    List<?> now = graph.isSet(node, attribute) ? graph.values(node, attribute) : List.of();
    draft.setSubject(node);
    draft.pin(node, attribute);
    return expect(() -> holds(node, attribute, now));
  }

  /** Returns true, to end a chain of steps. */
  private boolean expect(BooleanSupplier effect) {
    return effects.add(effect);
  }

  private boolean holds(int node, Attribute attribute, List<?> all) {
    return graph.isSet(node, attribute) ? graph.values(node, attribute).equals(all) : all.isEmpty();
  }

  private boolean hasNewChild(int container, Reference containment, NodeType type) {
    return IntStream.range(0, graph.degree(container, containment))
        .map(i -> graph.target(container, containment, i))
        .anyMatch(child -> draft.isNew(child) && graph.typeOf(child).equals(type));
  }

  private boolean exist(int first, int second) {
    return graph.exists(first) && graph.exists(second);
  }

  private static boolean isMove(int from, int to, int length) {
    return from != to && Math.min(from, to) >= 0 && Math.max(from, to) < length;
  }
}
