package org.verisim.realism.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** A node of a plan, with what the builder knows of it so far. */
public final class PlannedNode {

  /** The neighbours in one direction, oldest first. */
  public record Bundle(Reference direction, List<PlannedNode> ends) {}

  /** How far the expansion of a node has come. */
  enum Stage {
    WAITING,
    OPEN,
    DONE
  }

  final int index;
  final NodeType type;
  final @Nullable PlannedNode container;
  final @Nullable Reference holder;
  final int depth;
  final List<Bundle> bundles = new ArrayList<>(3);

  /** The reference of each of its links to an element of Ecore itself. */
  List<Reference> builtIns = List.of();

  final TwinAlignment alignment = new TwinAlignment();

  /** The nodes inside it that links have called for, and that are still to be expanded. */
  final Deque<PlannedNode> waiting = new ArrayDeque<>(0);

  /** The node whose link called for this one, or else its container. */
  @Nullable PlannedNode finder;

  /** The innermost node around it, or itself, that was given a bulk; and its own bulk. */
  @Nullable PlannedNode section;

  int bulk;

  Stage stage = Stage.WAITING;

  /** Its position among all nodes of its class, and among those in its container. */
  int serial;

  int rank;

  /** The nodes in its subtree. */
  int weight = 1;

  /** The links that lead to its children. */
  int visitors;

  /**
   * The tokens of {@link Predictor#ORIGIN}, {@link Predictor#SHAPE}, {@link Predictor#TIES} and
   * {@link Predictor#LAST}.
   */
  long origin;

  long shape;
  long ties;
  long last;

  /** The sibling of its class that was expanded before it, and the child that was expanded last. */
  @Nullable PlannedNode elder;

  @Nullable PlannedNode latest;

  /**
   * Scratch space for {@link LinkCandidates}: the decision that last offered it, and as which
   * option.
   */
  int offeredIn = -1;

  int offeredAs;

  PlannedNode(
      int index, NodeType type, @Nullable PlannedNode container, @Nullable Reference holder) {
    this.index = index;
    this.type = type;
    this.container = container;
    this.holder = holder;
    depth = container == null ? 0 : container.depth + 1;
    finder = container;
  }

  /** Its position in the plan. A container comes before what it holds. */
  public int index() {
    return index;
  }

  public NodeType type() {
    return type;
  }

  public @Nullable PlannedNode container() {
    return container;
  }

  public @Nullable Reference holder() {
    return holder;
  }

  public List<Bundle> bundles() {
    return bundles;
  }

  public List<PlannedNode> ends(Reference direction) {
    for (int i = 0; i < bundles.size(); i++) {
      if (bundles.get(i).direction().id() == direction.id()) {
        return bundles.get(i).ends();
      }
    }
    return List.of();
  }

  void attach(Reference direction, PlannedNode end) {
    if (ends(direction).isEmpty()) {
      bundles.add(new Bundle(direction, new ArrayList<>(2)));
    }
    ends(direction).add(end);
  }
}
