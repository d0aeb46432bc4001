package org.verisim.query.batch;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/** A literal over the slots of one frame. Calls are inlined, and constants have slots too. */
sealed interface FrameGoal {

  /** Calls the visitor's method for this kind. */
  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  /** A result that varies by kind. No method has a default, so a new kind cannot be overlooked. */
  interface Visitor<R extends @Nullable Object> {
    R visit(Type goal);

    R visit(Link goal);

    R visit(Value goal);

    R visit(OneOf goal);

    R visit(Compare goal);

    R visit(Closure goal);

    R visit(Choice goal);

    R visit(Not goal);

    R visit(Eval goal);

    R visit(Fold goal);
  }

  /** The slots that it shares with the goals around it. */
  SlotSet slots();

  static SlotSet slotsOf(List<FrameGoal> goals) {
    return goals.stream().map(FrameGoal::slots).reduce(SlotSet.NONE, SlotSet::plus);
  }

  record Type(NodeType type, int node) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(node);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Link(Reference reference, int source, int target) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(source, target);
    }

    /** The same goal, starting from the given one of its ends. */
    Link from(int end) {
      return end == source
          ? this
          : new Link(reference.inverse(), /* source= */ target, /* target= */ source);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Value(Attribute attribute, int node, int value) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(node, value);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record OneOf(List<Integer> codes, int value) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(value);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Compare(boolean equal, int left, int right) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(left, right);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Closure(Pattern step, int source, int target) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(source, target);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call of a pattern with several bodies. */
  record Choice(List<List<FrameGoal>> alternatives, SlotSet slots) implements FrameGoal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Not(List<FrameGoal> goals, SlotSet slots) implements FrameGoal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A goal that computes at most one result from its inputs. */
  sealed interface Computed extends FrameGoal {
    SlotSet inputs();

    int result();

    @Override
    default SlotSet slots() {
      return inputs().plus(SlotSet.of(result()));
    }
  }

  /** A check is an evaluation whose result is the constant true. */
  record Eval(
      Expression expression, Map<Term.Variable, Integer> variables, SlotSet inputs, int result)
      implements Computed {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Folds a column over the distinct values of the local slots. */
  record Fold(
      Literal.Aggregate aggregate,
      List<FrameGoal> goals,
      SlotSet inputs,
      SlotSet locals,
      int column,
      int result)
      implements Computed {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
