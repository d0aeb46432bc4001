package org.verisim.query.batch;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.connectivity.TarjanComponents;

/**
 * Makes "no pair is unconnected" linear. If a negation fails wherever one node reaches another,
 * then the nodes on a cycle with the first need not be tried as the second.
 *
 * <p>Source: our own. Invariant: only pairs within one strongly connected component are skipped.
 * Cost: constant for each pair, once the components are known.
 *
 * @param outer the slot that is bound already
 * @param inner the slot that a table binds
 * @param guards the classes that the negation asks of the two, beside the closure
 */
record ReachFilter(
    Graph graph, TarjanComponents components, int outer, int inner, List<FrameGoal.Type> guards) {
  static final int NO_GROUP = -1;

  /** The filter that some negation among the goals allows, if any. */
  static @Nullable ReachFilter find(
      BatchContext context, List<FrameGoal> goals, SlotSet bound, int inner) {
    for (FrameGoal goal : goals) {
      if (goal instanceof FrameGoal.Not not) {
        ReachFilter filter = within(context, not.goals(), bound.within(not.slots()), inner);
        if (filter != null) {
          return filter;
        }
      }
    }
    return null;
  }

  private static @Nullable ReachFilter within(
      BatchContext context, List<FrameGoal> negated, SlotSet bound, int inner) {
    List<FrameGoal> rest =
        negated.stream().filter(goal -> !(goal instanceof FrameGoal.Type)).toList();
    List<FrameGoal> types = negated.stream().filter(FrameGoal.Type.class::isInstance).toList();
    if (rest.size() != 1) {
      return null;
    }
    if (rest.get(0) instanceof FrameGoal.Choice choice) {
      return choice.alternatives().stream()
          .map(goals -> Stream.concat(types.stream(), goals.stream()).toList())
          .map(goals -> within(context, goals, bound, inner))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    if (rest.get(0) instanceof FrameGoal.Closure path
        && path.slots().has(inner)
        && path.slots().meets(bound)
        && path.slots().hasAll(FrameGoal.slotsOf(types))) {
      return new ReachFilter(
          context.graph,
          context.closure(path.step()).components(),
          path.source() == inner ? path.target() : path.source(),
          inner,
          types.stream().map(FrameGoal.Type.class::cast).toList());
    }
    return null;
  }

  int groupToSkip(int[] frame) {
    return group(frame, outer);
  }

  int groupOfRow(int[] frame) {
    return group(frame, inner);
  }

  private int group(int[] frame, int slot) {
    int node = frame[slot];
    for (FrameGoal.Type guard : guards) {
      if (guard.node() == slot && !graph.isInstance(node, guard.type())) {
        return NO_GROUP;
      }
    }
    return components.isOnCycle(node) ? components.of(node) : NO_GROUP;
  }
}
