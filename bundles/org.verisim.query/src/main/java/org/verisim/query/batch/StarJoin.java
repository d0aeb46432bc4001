package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.List;
import org.verisim.graph.Graph;

/**
 * The goals that a {@link HashJoin} can take over: those that narrow or describe one node without
 * multiplying its rows. They may end in slots that are bound already, which become the keys.
 *
 * <p>Source: our own. Invariant: no goal in it multiplies the rows but by a bounded factor for a
 * key. Cost: polynomial in the goals of one body.
 */
record StarJoin(List<FrameGoal> goals, SlotSet slots) {
  /** The most by which one key may multiply the rows. */
  private static final int KEY_FAN_OUT = 8;

  /**
   * Gathers the goals that hang on a centre.
   *
   * @param first belongs to the star in any case
   * @param keys the bound slots, less the constants
   */
  static StarJoin around(
      FrameGoal first,
      SlotSet centre,
      List<FrameGoal> open,
      SlotSet keys,
      SlotSet constants,
      BatchContext context) {
    List<FrameGoal> goals = new ArrayList<>(List.of(first));
    SlotSet known = centre.plus(first.slots()).plus(constants);
    for (int size = 0; size < goals.size(); ) {
      size = goals.size();
      for (FrameGoal goal : open) {
        SlotSet own = known.minus(keys).minus(constants);
        double allowed = goal.slots().minus(known).meets(keys) ? KEY_FAN_OUT : 1;
        if (!goals.contains(goal)
            && goal.slots().meets(own)
            && (known.hasAll(goal.slots())
                || goal.accept(new FanOut(own, context.fanOuts)) <= allowed)) {
          goals.add(goal);
          known = known.plus(goal.slots());
        }
      }
    }
    return new StarJoin(goals, FrameGoal.slotsOf(goals));
  }

  /** Whether it says more of the node than the link that leads there. */
  boolean narrows(FrameGoal.Type entry, Graph graph) {
    return !narrowest(entry, graph).equals(entry)
        || goals.stream().skip(1).anyMatch(goal -> !(goal instanceof FrameGoal.Type));
  }

  /** The class with the fewest instances among those that the node must have. */
  FrameGoal.Type narrowest(FrameGoal.Type entry, Graph graph) {
    FrameGoal.Type best = entry;
    for (FrameGoal goal : goals) {
      if (goal instanceof FrameGoal.Type type
          && type.node() == entry.node()
          && graph.count(type.type()) < graph.count(best.type())) {
        best = type;
      }
    }
    return best;
  }

  /** By how much a goal multiplies the rows; without bound if a table cannot follow it. */
  private record FanOut(SlotSet own, FanOuts fanOuts) implements FrameGoal.Visitor<Double> {
    @Override
    public Double visit(FrameGoal.Type is) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Link link) {
      return fanOuts.targets(
          link.from(own.has(link.source()) ? link.source() : link.target()).reference());
    }

    @Override
    public Double visit(FrameGoal.Value has) {
      return own.has(has.node()) ? fanOuts.values(has.attribute()) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.OneOf oneOf) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Compare compare) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Closure path) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Choice choice) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Not not) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Eval eval) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Double visit(FrameGoal.Fold fold) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
