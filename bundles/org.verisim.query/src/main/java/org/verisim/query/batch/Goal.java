package org.verisim.query.batch;

import java.util.List;
import java.util.Map;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/** A literal over the slots of one frame. Calls are inlined, and constants have slots too. */
sealed interface Goal {
  /** The slots that it shares with the goals around it. */
  Slots slots();

  static Slots slotsOf(List<Goal> goals) {
    return goals.stream().map(Goal::slots).reduce(Slots.NONE, Slots::plus);
  }

  record Type(NodeType type, int node) implements Goal {
    @Override
    public Slots slots() {
      return Slots.of(node);
    }
  }

  record Link(Reference reference, int source, int target) implements Goal {
    @Override
    public Slots slots() {
      return Slots.of(source, target);
    }

    /** The same goal, starting from the given one of its ends. */
    Link from(int end) {
      return end == source
          ? this
          : new Link(reference.inverse(), /* source= */ target, /* target= */ source);
    }
  }

  record Value(Attribute attribute, int node, int value) implements Goal {
    @Override
    public Slots slots() {
      return Slots.of(node, value);
    }
  }

  record OneOf(List<Integer> codes, int value) implements Goal {
    @Override
    public Slots slots() {
      return Slots.of(value);
    }
  }

  record Compare(boolean equal, int left, int right) implements Goal {
    @Override
    public Slots slots() {
      return Slots.of(left, right);
    }
  }

  record Closure(Pattern step, int source, int target) implements Goal {
    @Override
    public Slots slots() {
      return Slots.of(source, target);
    }
  }

  /** A call of a pattern with several bodies. */
  record Choice(List<List<Goal>> alternatives, Slots slots) implements Goal {}

  record Not(List<Goal> goals, Slots slots) implements Goal {}

  /** A goal that computes at most one result from its inputs. */
  sealed interface Computed extends Goal {
    Slots inputs();

    int result();

    @Override
    default Slots slots() {
      return inputs().plus(Slots.of(result()));
    }
  }

  /** A check is an evaluation whose result is the constant true. */
  record Eval(
      Expression expression, Map<Term.Variable, Integer> variables, Slots inputs, int result)
      implements Computed {}

  /** Folds a column over the distinct values of the local slots. */
  record Fold(
      Literal.Aggregate aggregate,
      List<Goal> goals,
      Slots inputs,
      Slots locals,
      int column,
      int result)
      implements Computed {}
}
