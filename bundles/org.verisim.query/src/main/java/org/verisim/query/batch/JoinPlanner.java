package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;

/**
 * Orders goals greedily: tests as soon as they can run, then the loop with the least fan-out.
 *
 * <p>Three rules keep the work near the size of the graph. Goals that bind nothing that is asked
 * for become a test of existence, whose dear answers are remembered. A scan or a search by value
 * inside another loop becomes a {@link HashJoin}. So does a walk over a hub, if further goals can
 * narrow it.
 *
 * <p>Source: greedy join ordering; the three rules are our own. Invariant: a goal is placed only
 * once its inputs are bound, and every goal is placed. Cost: polynomial in the goals of one body,
 * but a nested choice is planned again for each way of entering it.
 */
final class JoinPlanner {
  /**
   * One way to bind more slots.
   *
   * @param settled the goal that it makes true, if any
   * @param entry where a table could take over, if anywhere
   */
  private record Move(
      double fanOut,
      @Nullable FrameGoal settled,
      SlotSet binds,
      Supplier<UnaryOperator<JoinStep>> stage,
      FrameGoal.@Nullable Type entry) {}

  private final BatchContext context;
  private final SlotSet constants;
  private final LoopSteps loops;
  private final SubquerySteps subqueries;
  private final IdentityHashMap<FrameGoal, Map<SlotSet, Double>> choiceRows =
      new IdentityHashMap<>();

  JoinPlanner(BatchContext context, SlotSet constants) {
    this.context = context;
    this.constants = constants;
    loops = new LoopSteps(context);
    subqueries = new SubquerySteps(context);
  }

  /**
   * Plans a search that gives every solution's values of the needed slots at least once.
   *
   * @param once whether it will run only once, so that no index pays for its first loop
   */
  JoinPlan plan(List<FrameGoal> goals, SlotSet bound, SlotSet needed, boolean once) {
    return new Draft(goals, bound, needed, once).finish();
  }

  /** A plan in the making. */
  private final class Draft {
    private final List<FrameGoal> open;
    private final SlotSet needed;
    private final List<UnaryOperator<JoinStep>> stages = new ArrayList<>();
    private SlotSet bound;
    private boolean once;
    private boolean moved;
    private double rows = 1;

    Draft(List<FrameGoal> goals, SlotSet bound, SlotSet needed, boolean once) {
      open = new ArrayList<>(new LinkedHashSet<>(goals));
      this.bound = bound;
      this.needed = needed;
      this.once = once;
    }

    JoinPlan finish() {
      for (addTests(); !open.isEmpty(); addTests()) {
        take(
            open.stream()
                .flatMap(this::moves)
                .min(Comparator.comparingDouble(Move::fanOut))
                .orElseThrow(() -> new IllegalArgumentException("nothing binds all of " + open)));
      }
      return new JoinPlan(stages, rows);
    }

    private void addTests() {
      List<FrameGoal> ready =
          open.stream()
              .filter(goal -> bound.hasAll(goal.slots()))
              .sorted(Comparator.comparing(TestCost::of))
              .toList();
      open.removeAll(ready);
      ready.forEach(goal -> stages.add(goal.accept(new Tests())));
      List<List<FrameGoal>> parts = independentParts();
      for (List<FrameGoal> part : parts) {
        boolean asked = FrameGoal.slotsOf(part).minus(bound).meets(needed);
        if (!asked && (moved || parts.size() > 1 || !needed.isEmpty())) {
          open.removeAll(part);
          stages.add(exists(true, part, FrameGoal.slotsOf(part).within(bound)));
        }
      }
    }

    /** Groups the open goals so that no two groups share an unbound slot. */
    private List<List<FrameGoal>> independentParts() {
      List<List<FrameGoal>> parts = new ArrayList<>();
      for (FrameGoal goal : open) {
        SlotSet free = goal.slots().minus(bound);
        List<List<FrameGoal>> joined =
            parts.stream().filter(part -> FrameGoal.slotsOf(part).meets(free)).toList();
        parts.removeAll(joined);
        parts.add(Stream.concat(joined.stream().flatMap(List::stream), Stream.of(goal)).toList());
      }
      return parts;
    }

    /** The stage that tests a goal whose slots are all bound. */
    private final class Tests implements FrameGoal.Visitor<UnaryOperator<JoinStep>> {
      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Type is) {
        return next -> loops.test(is, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Link link) {
        return next -> loops.test(link, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Value has) {
        return next -> loops.test(has, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.OneOf oneOf) {
        return next -> loops.test(oneOf, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Compare compare) {
        return next -> loops.test(compare, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Closure path) {
        return next -> loops.test(path, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Choice choice) {
        JoinPlan union = new JoinPlan(List.of(union(choice)), 1);
        return next -> subqueries.exists(true, union, choice.slots(), next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Not not) {
        return exists(false, not.goals(), not.slots());
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Eval eval) {
        return next -> loops.evaluate(eval, true, next);
      }

      @Override
      public UnaryOperator<JoinStep> visit(FrameGoal.Fold fold) {
        return fold(fold, true);
      }
    }

    private UnaryOperator<JoinStep> exists(boolean wanted, List<FrameGoal> goals, SlotSet inputs) {
      JoinPlan inner = plan(goals, bound, SlotSet.NONE, once || constants.hasAll(inputs));
      return next -> subqueries.exists(wanted, inner, inputs, next);
    }

    private UnaryOperator<JoinStep> fold(FrameGoal.Fold goal, boolean resultBound) {
      JoinPlan inner =
          plan(goal.goals(), bound, goal.locals(), once || constants.hasAll(goal.inputs()));
      return next -> subqueries.fold(goal, inner, resultBound, next);
    }

    private UnaryOperator<JoinStep> union(FrameGoal.Choice choice) {
      SlotSet outputs = choice.slots().minus(bound);
      List<JoinPlan> plans = alternatives(choice);
      return next -> subqueries.union(plans, outputs, next);
    }

    private List<JoinPlan> alternatives(FrameGoal.Choice choice) {
      return choice.alternatives().stream()
          .map(goals -> plan(goals, bound, choice.slots(), once))
          .toList();
    }

    private Stream<Move> moves(FrameGoal goal) {
      return goal.accept(new Moves(/* mayScan= */ true));
    }

    /** The ways in which a goal can bind more slots. */
    private final class Moves implements FrameGoal.Visitor<Stream<Move>> {
      private final boolean mayScan;

      Moves(boolean mayScan) {
        this.mayScan = mayScan;
      }

      @Override
      public Stream<Move> visit(FrameGoal.Type is) {
        return mayScan ? Stream.of(scan(is)) : Stream.empty();
      }

      @Override
      public Stream<Move> visit(FrameGoal.Link link) {
        return mayScan || link.slots().meets(bound) ? linkMoves(link) : Stream.empty();
      }

      @Override
      public Stream<Move> visit(FrameGoal.Value has) {
        return mayScan || bound.has(has.node()) ? Stream.of(valueMove(has)) : Stream.empty();
      }

      @Override
      public Stream<Move> visit(FrameGoal.OneOf oneOf) {
        return Stream.of(settle(oneOf, oneOf.codes().size(), next -> loops.list(oneOf, next)));
      }

      @Override
      public Stream<Move> visit(FrameGoal.Compare compare) {
        if (!compare.equal() || !compare.slots().meets(bound)) {
          return Stream.empty();
        }
        int from = bound.has(compare.left()) ? compare.left() : compare.right();
        int to = compare.left() + compare.right() - from;
        return Stream.of(settle(compare, 0.5, next -> loops.copy(from, to, next)));
      }

      @Override
      public Stream<Move> visit(FrameGoal.Closure path) {
        return Stream.of(closureMove(path));
      }

      @Override
      public Stream<Move> visit(FrameGoal.Choice choice) {
        return Stream.of(
            new Move(rowsOf(choice), choice, choice.slots(), () -> union(choice), null));
      }

      @Override
      public Stream<Move> visit(FrameGoal.Not not) {
        return Stream.empty();
      }

      @Override
      public Stream<Move> visit(FrameGoal.Eval eval) {
        return bound.hasAll(eval.inputs())
            ? Stream.of(settle(eval, 1, next -> loops.evaluate(eval, false, next)))
            : Stream.empty();
      }

      @Override
      public Stream<Move> visit(FrameGoal.Fold fold) {
        return bound.hasAll(fold.inputs())
            ? Stream.of(new Move(1, fold, fold.slots(), () -> fold(fold, false), null))
            : Stream.empty();
      }
    }

    private Stream<Move> linkMoves(FrameGoal.Link goal) {
      if (!goal.slots().meets(bound)) {
        return Stream.of(goal, goal.from(goal.target()))
            .map(link -> scan(new FrameGoal.Type(link.reference().owner(), link.source())));
      }
      FrameGoal.Link link = goal.from(bound.has(goal.source()) ? goal.source() : goal.target());
      double fanOut = context.fanOuts.targets(link.reference());
      FrameGoal.Type entry =
          fanOut > context.cheap
              ? new FrameGoal.Type(link.reference().target(), link.target())
              : null;
      return Stream.of(
          new Move(fanOut, goal, goal.slots(), () -> next -> loops.follow(link, next), entry));
    }

    private Move valueMove(FrameGoal.Value goal) {
      Attribute attribute = goal.attribute();
      if (bound.has(goal.node())) {
        return settle(goal, context.fanOuts.values(attribute), next -> loops.read(goal, next));
      }
      Move scan = scan(new FrameGoal.Type(attribute.owner(), goal.node()));
      return bound.has(goal.value()) && !once
          ? new Move(
              context.fanOuts.sharers(attribute), null, scan.binds(), scan.stage(), scan.entry())
          : scan;
    }

    private Move closureMove(FrameGoal.Closure goal) {
      if (!goal.slots().meets(bound)) {
        return new Move(
            context.graph.size() + 1,
            null,
            SlotSet.of(goal.source()),
            () -> next -> loops.scan(null, goal.source(), next),
            null);
      }
      boolean forwards = bound.has(goal.source());
      int from = forwards ? goal.source() : goal.target();
      int to = forwards ? goal.target() : goal.source();
      ReachabilityIndex closure = context.closure(goal.step());
      return settle(
          goal,
          closure.meanReach() + 1,
          next -> loops.walk(closure.search(forwards), from, to, next));
    }

    private double rowsOf(FrameGoal.Choice choice) {
      Map<SlotSet, Double> known = choiceRows.computeIfAbsent(choice, goal -> new HashMap<>());
      return known.computeIfAbsent(
          choice.slots().within(bound),
          inputs -> alternatives(choice).stream().mapToDouble(JoinPlan::rows).sum());
    }

    private Move scan(FrameGoal.Type goal) {
      return new Move(
          context.graph.count(goal.type()),
          goal,
          goal.slots(),
          () -> next -> loops.scan(goal.type(), goal.node(), next),
          goal);
    }

    private Move settle(FrameGoal goal, double fanOut, UnaryOperator<JoinStep> stage) {
      return new Move(fanOut, goal, goal.slots(), () -> stage, null);
    }

    private void take(Move move) {
      if (once || !takeFromTable(move)) {
        apply(move);
      }
      rows *= Math.max(1, move.fanOut());
      once = false;
      moved = true;
    }

    private void apply(Move move) {
      stages.add(move.stage().get());
      open.remove(move.settled());
      bound = bound.plus(move.binds());
    }

    private boolean takeFromTable(Move move) {
      if (move.settled() instanceof FrameGoal.Choice choice
          && !choice.slots().minus(constants).meets(bound)) {
        StarJoin star =
            StarJoin.around(
                choice, choice.slots(), open, bound.minus(constants), constants, context);
        Draft draft = new Draft(star.goals(), constants, star.slots(), true);
        addTable(star, draft.spreadFrom(choice), null);
        return true;
      }
      FrameGoal.Type entry = move.entry();
      if (entry == null) {
        return false;
      }
      FrameGoal first = move.settled() instanceof FrameGoal.Link link ? link : entry;
      StarJoin star =
          StarJoin.around(first, entry.slots(), open, bound.minus(constants), constants, context);
      ReachFilter filter = ReachFilter.find(context, open, bound, entry.node());
      if (first instanceof FrameGoal.Link
          && filter == null
          && !star.narrows(entry, context.graph)) {
        return false;
      }
      Draft draft = new Draft(star.goals(), constants, star.slots(), true);
      addTable(star, draft.spreadFrom(star.narrowest(entry, context.graph)), filter);
      return true;
    }

    /** Plans a table's content: one loop, and from there only moves that start at a bound slot. */
    private JoinPlan spreadFrom(FrameGoal start) {
      apply(moves(start).findFirst().orElseThrow());
      once = false;
      for (addTests(); !open.isEmpty(); addTests()) {
        apply(
            open.stream()
                .flatMap(goal -> goal.accept(new Moves(/* mayScan= */ false)))
                .findFirst()
                .orElseThrow());
      }
      return new JoinPlan(stages, rows);
    }

    private void addTable(StarJoin star, JoinPlan content, @Nullable ReachFilter filter) {
      SlotSet keys = star.slots().within(bound).minus(constants);
      SlotSet outputs = star.slots().minus(bound);
      stages.add(next -> new HashJoin(context, content, keys, outputs, filter, next));
      open.removeAll(star.goals());
      bound = bound.plus(outputs);
    }
  }
}
