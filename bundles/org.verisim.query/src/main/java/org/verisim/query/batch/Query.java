package org.verisim.query.batch;

import java.util.List;
import org.verisim.query.Pattern;

/** One pattern, ready to run with no argument bound. */
final class Query {
  /** The slots of the parameters. */
  final int[] head;

  private final int[] frame;
  private final Plan plan;

  Query(Pattern pattern, Context context) {
    Flattener flattener = new Flattener(context.codes);
    head = flattener.newSlots(pattern.parameters().size());
    List<Goal> goals = flattener.call(pattern, head);
    frame = flattener.frame();
    Slots constants = flattener.constants();
    plan = new Planner(context, constants).plan(goals, constants, Slots.of(head), true);
  }

  /** Passes each match to the sink, possibly more than once, until the sink says stop. */
  void run(Step sink) {
    plan.into(sink).run(frame);
  }
}
