package org.verisim.realism.guidance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.realism.sequence.ModelPlan;
import org.verisim.realism.sequence.PlannedNode;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.guidance.ModelEditor;

/**
 * Puts one plan into the model, below a host node that stands for its root. The solver refuses what
 * breaks a constraint, so there are three ways, from the fastest to the most forgiving.
 *
 * <p>A planned node takes over a node that is already in its place, if repairs made it, if the plan
 * starts the model, or if the place is full. Cost: one move for each node and link.
 *
 * <p>Source: our own. Invariant: no node of the model stands for two planned ones.
 */
final class PlanInstantiator {
  /** So many of a container's children are looked at for one to take over. */
  private static final int CHILDREN_INSPECTED = 32;

  private final ModelEditor editor;
  private final Graph graph;
  private final ModelPlan plan;
  private final int host;
  private final int firstFree;
  private final int[] nodes;
  private final Set<Integer> taken = new HashSet<>();
  private int plannedSize;

  /** Nodes from {@code firstFree} on are nobody's yet. */
  PlanInstantiator(ModelEditor editor, ModelPlan plan, int host, int firstFree) {
    this.editor = editor;
    this.plan = plan;
    this.host = host;
    this.firstFree = firstFree;
    graph = editor.graph();
    nodes = new int[plan.size()];
  }

  /** The node that a planned one became, or {@link Graph#NONE}. */
  int node(PlannedNode planned) {
    return nodes[planned.index()];
  }

  /** Whether the solver takes the whole plan with no further node. Nothing changes. */
  boolean fits() {
    long mark = graph.mark();
    boolean fits = together(link -> true) && graph.size() == plannedSize;
    graph.undoTo(mark);
    return fits;
  }

  /**
   * Adds as much as the constraints allow: all at once, the optional links singly, or all singly.
   */
  void instantiate() {
    if (together(link -> true) || together(link -> link.reference().bounds().lower() > 0)) {
      return;
    }
    begin();
    for (PlannedNode planned : plan.nodes().subList(1, plan.size())) {
      Optional<ModelChange> move = place(planned, graph.size());
      if (move.isPresent() && !editor.attempt(move.get())) {
        nodes[planned.index()] = Graph.NONE;
      }
    }
    plan.links().forEach(this::link);
  }

  private boolean together(Predicate<ModelPlan.Link> included) {
    begin();
    List<ModelChange> moves = new ArrayList<>();
    for (PlannedNode planned : plan.nodes().subList(1, plan.size())) {
      place(planned, graph.size() + moves.size()).ifPresent(moves::add);
    }
    plannedSize = graph.size() + moves.size();
    List<ModelPlan.Link> later = new ArrayList<>();
    for (ModelPlan.Link link : plan.links()) {
      int source = node(link.source());
      int target = node(link.target());
      if (included.test(link)
          && isOpen(source, link.reference())
          && isOpen(target, link.reference().inverse())) {
        moves.add(new ModelChange.AddLink(source, link.reference(), target));
      } else {
        later.add(link);
      }
    }
    if (!editor.attempt(new ModelChange.Together(moves))) {
      return false;
    }
    later.forEach(this::link);
    return true;
  }

  private void begin() {
    taken.clear();
    nodes[0] = host;
  }

  /** Whether the node is yet to be made, or has no such link that a new one could clash with. */
  private boolean isOpen(int node, Reference direction) {
    return node >= graph.size()
        || (node != Graph.NONE
            && graph.isInstance(node, direction.owner())
            && graph.degree(node, direction) == 0);
  }

  /**
   * Maps a planned node, and returns the change that adds it, unless it is there or has no place.
   */
  private Optional<ModelChange> place(PlannedNode planned, int next) {
    int container = node(Objects.requireNonNull(planned.container()));
    Reference holder = Objects.requireNonNull(planned.holder());
    nodes[planned.index()] = Graph.NONE;
    if (container == Graph.NONE) {
      return Optional.empty();
    }
    int children = container < graph.size() ? graph.degree(container, holder) : 0;
    boolean full = children >= holder.bounds().upper();
    for (int i = Math.max(0, children - CHILDREN_INSPECTED); i < children; i++) {
      int child = graph.target(container, holder, i);
      if (graph.typeOf(child).equals(planned.type())
          && (full || child >= firstFree)
          && taken.add(child)) {
        nodes[planned.index()] = child;
        return Optional.empty();
      }
    }
    if (full) {
      return Optional.empty();
    }
    nodes[planned.index()] = next;
    taken.add(next);
    return Optional.of(new ModelChange.AddChild(container, holder, planned.type()));
  }

  /** Adds a link, in place of one that a repair chose if there is no room for both. */
  private void link(ModelPlan.Link link) {
    int source = node(link.source());
    int target = node(link.target());
    Reference reference = link.reference();
    if (source == Graph.NONE || target == Graph.NONE || graph.hasLink(source, reference, target)) {
      return;
    }
    ModelChange add = new ModelChange.AddLink(source, reference, target);
    if (graph.degree(source, reference) < reference.bounds().upper()) {
      editor.attempt(add);
    } else if (source >= firstFree && graph.degree(source, reference) > 0) {
      ModelChange remove =
          new ModelChange.RemoveLink(source, reference, graph.target(source, reference, 0));
      editor.attempt(new ModelChange.Together(List.of(remove, add)));
    }
  }
}
