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
sealed interface FrameGoal {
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
  }

  record Value(Attribute attribute, int node, int value) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(node, value);
    }
  }

  record OneOf(List<Integer> codes, int value) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(value);
    }
  }

  record Compare(boolean equal, int left, int right) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(left, right);
    }
  }

  record Closure(Pattern step, int source, int target) implements FrameGoal {
    @Override
    public SlotSet slots() {
      return SlotSet.of(source, target);
    }
  }

  /** A call of a pattern with several bodies. */
  record Choice(List<List<FrameGoal>> alternatives, SlotSet slots) implements FrameGoal {}

  record Not(List<FrameGoal> goals, SlotSet slots) implements FrameGoal {}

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
      implements Computed {}

  /** Folds a column over the distinct values of the local slots. */
  record Fold(
      Literal.Aggregate aggregate,
      List<FrameGoal> goals,
      SlotSet inputs,
      SlotSet locals,
      int column,
      int result)
      implements Computed {}
}
