package org.verisim.query.batch;

import java.util.List;
import org.verisim.query.Pattern;

/** One pattern, ready to run with no argument bound. */
final class PlannedQuery {
  /** The slots of the parameters. */
  final int[] head;

  private final int[] frame;
  private final JoinPlan plan;

  PlannedQuery(Pattern pattern, BatchContext context) {
    PatternFlattener flattener = new PatternFlattener(context.codes);
    head = flattener.newSlots(pattern.parameters().size());
    List<FrameGoal> goals = flattener.call(pattern, head);
    frame = flattener.frame();
    SlotSet constants = flattener.constants();
    plan = new JoinPlanner(context, constants).plan(goals, constants, SlotSet.of(head), true);
  }

  /** Passes each match to the sink, possibly more than once, until the sink says stop. */
  void run(JoinStep sink) {
    plan.into(sink).run(frame);
  }
}
