package org.verisim.query.batch;

import java.util.List;
import java.util.function.ToIntFunction;
import org.verisim.base.IntList;

/**
 * The steps that run a search of their own: existence, alternatives and aggregates.
 *
 * <p>Source: memoised subqueries. Invariant: a remembered answer depends only on the slots that it
 * is filed under. Cost: one search for each distinct input that is dear.
 */
final class SubquerySteps {
  /** The answer of a subquery that has none; a code of no value. */
  private static final int NOTHING = 0;

  private final BatchContext context;

  SubquerySteps(BatchContext context) {
    this.context = context;
  }

  /** Goes on, once, if the plan has a result, or else if it has none. */
  JoinStep exists(boolean wanted, JoinPlan plan, SlotSet inputs, JoinStep next) {
    JoinStep search = plan.into(frame -> true);
    Memo memo = new Memo(inputs, frame -> search.run(frame) ? 1 : NOTHING);
    return frame -> (memo.answer(frame) != NOTHING) == wanted && next.run(frame);
  }

  /** Goes on once for each distinct tuple of outputs that any of the plans gives. */
  JoinStep union(List<JoinPlan> plans, SlotSet outputs, JoinStep next) {
    TupleSet seen = new TupleSet(outputs.toArray());
    JoinStep sink = frame -> seen.addNew(frame) && next.run(frame);
    JoinStep[] alternatives = plans.stream().map(plan -> plan.into(sink)).toArray(JoinStep[]::new);
    return frame -> {
      seen.clear();
      for (JoinStep alternative : alternatives) {
        if (alternative.run(frame)) {
          return true;
        }
      }
      return false;
    };
  }

  /** Binds an aggregate's result, or tests it if it is bound. */
  JoinStep fold(FrameGoal.Fold goal, JoinPlan plan, boolean bound, JoinStep next) {
    AggregateAccumulator accumulator = new AggregateAccumulator(goal.aggregate());
    JoinStep search =
        union(
            List.of(plan),
            goal.locals(),
            frame -> {
              accumulator.add(
                  goal.column() < 0 ? null : context.codes.decode(frame[goal.column()]));
              return false;
            });
    Memo memo =
        new Memo(
            goal.inputs(),
            frame -> {
              accumulator.clear();
              search.run(frame);
              Object result = accumulator.result();
              return result == null ? NOTHING : context.codes.encode(result);
            });
    return frame -> {
      int result = memo.answer(frame);
      if (result == NOTHING || (bound && frame[goal.result()] != result)) {
        return false;
      }
      frame[goal.result()] = result;
      return next.run(frame);
    };
  }

  /** Remembers the answers that were dear, so that a hub is searched once and a leaf not stored. */
  private final class Memo {
    private final TupleSet questions;
    private final IntList answers = new IntList();
    private final ToIntFunction<int[]> search;

    Memo(SlotSet inputs, ToIntFunction<int[]> search) {
      questions = new TupleSet(inputs.toArray());
      this.search = search;
    }

    int answer(int[] frame) {
      int known = questions.find(frame);
      if (known != TupleSet.ABSENT) {
        return answers.get(known);
      }
      long before = context.work();
      int answer = search.applyAsInt(frame);
      if (context.work() - before > context.cheap) {
        questions.add(frame);
        answers.add(answer);
      }
      return answer;
    }
  }
}
