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
 * inside another loop becomes a {@link Table}. So does a walk over a hub, if further goals can
 * narrow it.
 */
final class Planner {
  /**
   * One way to bind more slots.
   *
   * @param settled the goal that it makes true, if any
   * @param entry where a table could take over, if anywhere
   */
  private record Move(
      double fanOut,
      @Nullable Goal settled,
      Slots binds,
      Supplier<UnaryOperator<Step>> stage,
      Goal.@Nullable Type entry) {}

  private final Context context;
  private final Slots constants;
  private final Loops loops;
  private final Subqueries subqueries;
  private final IdentityHashMap<Goal, Map<Slots, Double>> choiceRows = new IdentityHashMap<>();

  Planner(Context context, Slots constants) {
    this.context = context;
    this.constants = constants;
    loops = new Loops(context);
    subqueries = new Subqueries(context);
  }

  /**
   * Plans a search that gives every solution's values of the needed slots at least once.
   *
   * @param once whether it will run only once, so that no index pays for its first loop
   */
  Plan plan(List<Goal> goals, Slots bound, Slots needed, boolean once) {
    return new Draft(goals, bound, needed, once).finish();
  }

  /** A plan in the making. */
  private final class Draft {
    private final List<Goal> open;
    private final Slots needed;
    private final List<UnaryOperator<Step>> stages = new ArrayList<>();
    private Slots bound;
    private boolean once;
    private boolean moved;
    private double rows = 1;

    Draft(List<Goal> goals, Slots bound, Slots needed, boolean once) {
      open = new ArrayList<>(new LinkedHashSet<>(goals));
      this.bound = bound;
      this.needed = needed;
      this.once = once;
    }

    Plan finish() {
      for (addTests(); !open.isEmpty(); addTests()) {
        take(
            open.stream()
                .flatMap(this::moves)
                .min(Comparator.comparingDouble(Move::fanOut))
                .orElseThrow(() -> new IllegalArgumentException("nothing binds all of " + open)));
      }
      return new Plan(stages, rows);
    }

    private void addTests() {
      List<Goal> ready =
          open.stream()
              .filter(goal -> bound.hasAll(goal.slots()))
              .sorted(Comparator.comparingInt(Planner::dearness))
              .toList();
      open.removeAll(ready);
      ready.forEach(goal -> stages.add(test(goal)));
      List<List<Goal>> parts = independentParts();
      for (List<Goal> part : parts) {
        boolean asked = Goal.slotsOf(part).minus(bound).meets(needed);
        if (!asked && (moved || parts.size() > 1 || !needed.isEmpty())) {
          open.removeAll(part);
          stages.add(exists(true, part, Goal.slotsOf(part).within(bound)));
        }
      }
    }

    /** Groups the open goals so that no two groups share an unbound slot. */
    private List<List<Goal>> independentParts() {
      List<List<Goal>> parts = new ArrayList<>();
      for (Goal goal : open) {
        Slots free = goal.slots().minus(bound);
        List<List<Goal>> joined =
            parts.stream().filter(part -> Goal.slotsOf(part).meets(free)).toList();
        parts.removeAll(joined);
        parts.add(Stream.concat(joined.stream().flatMap(List::stream), Stream.of(goal)).toList());
      }
      return parts;
    }

    private UnaryOperator<Step> test(Goal goal) {
      if (goal instanceof Goal.Not not) {
        return exists(false, not.goals(), not.slots());
      } else if (goal instanceof Goal.Fold fold) {
        return fold(fold, true);
      } else if (goal instanceof Goal.Choice choice) {
        Plan union = new Plan(List.of(union(choice)), 1);
        return next -> subqueries.exists(true, union, choice.slots(), next);
      }
      return next -> loops.test(goal, next);
    }

    private UnaryOperator<Step> exists(boolean wanted, List<Goal> goals, Slots inputs) {
      Plan inner = plan(goals, bound, Slots.NONE, once || constants.hasAll(inputs));
      return next -> subqueries.exists(wanted, inner, inputs, next);
    }

    private UnaryOperator<Step> fold(Goal.Fold goal, boolean resultBound) {
      Plan inner =
          plan(goal.goals(), bound, goal.locals(), once || constants.hasAll(goal.inputs()));
      return next -> subqueries.fold(goal, inner, resultBound, next);
    }

    private UnaryOperator<Step> union(Goal.Choice choice) {
      Slots outputs = choice.slots().minus(bound);
      List<Plan> plans = alternatives(choice);
      return next -> subqueries.union(plans, outputs, next);
    }

    private List<Plan> alternatives(Goal.Choice choice) {
      return choice.alternatives().stream()
          .map(goals -> plan(goals, bound, choice.slots(), once))
          .toList();
    }

    private Stream<Move> moves(Goal goal) {
      if (goal instanceof Goal.Type type) {
        return Stream.of(scan(type));
      } else if (goal instanceof Goal.Link link) {
        return linkMoves(link);
      } else if (goal instanceof Goal.Value value) {
        return Stream.of(valueMove(value));
      } else if (goal instanceof Goal.Closure path) {
        return Stream.of(closureMove(path));
      } else if (goal instanceof Goal.OneOf oneOf) {
        return Stream.of(settle(goal, oneOf.codes().size(), next -> loops.list(oneOf, next)));
      } else if (goal instanceof Goal.Compare same && same.equal() && same.slots().meets(bound)) {
        int from = bound.has(same.left()) ? same.left() : same.right();
        int to = same.left() + same.right() - from;
        return Stream.of(settle(goal, 0.5, next -> loops.copy(from, to, next)));
      } else if (goal instanceof Goal.Eval eval && bound.hasAll(eval.inputs())) {
        return Stream.of(settle(goal, 1, next -> loops.evaluate(eval, false, next)));
      } else if (goal instanceof Goal.Fold fold && bound.hasAll(fold.inputs())) {
        return Stream.of(new Move(1, goal, goal.slots(), () -> fold(fold, false), null));
      } else if (goal instanceof Goal.Choice choice) {
        return Stream.of(new Move(rowsOf(choice), goal, goal.slots(), () -> union(choice), null));
      }
      return Stream.empty();
    }

    private Stream<Move> linkMoves(Goal.Link goal) {
      if (!goal.slots().meets(bound)) {
        return Stream.of(goal, goal.from(goal.target()))
            .map(link -> scan(new Goal.Type(link.reference().owner(), link.source())));
      }
      Goal.Link link = goal.from(bound.has(goal.source()) ? goal.source() : goal.target());
      double fanOut = context.fanOuts.targets(link.reference());
      Goal.Type entry =
          fanOut > context.cheap ? new Goal.Type(link.reference().target(), link.target()) : null;
      return Stream.of(
          new Move(fanOut, goal, goal.slots(), () -> next -> loops.follow(link, next), entry));
    }

    private Move valueMove(Goal.Value goal) {
      Attribute attribute = goal.attribute();
      if (bound.has(goal.node())) {
        return settle(goal, context.fanOuts.values(attribute), next -> loops.read(goal, next));
      }
      Move scan = scan(new Goal.Type(attribute.owner(), goal.node()));
      return bound.has(goal.value()) && !once
          ? new Move(
              context.fanOuts.sharers(attribute), null, scan.binds(), scan.stage(), scan.entry())
          : scan;
    }

    private Move closureMove(Goal.Closure goal) {
      if (!goal.slots().meets(bound)) {
        return new Move(
            context.graph.size() + 1,
            null,
            Slots.of(goal.source()),
            () -> next -> loops.scan(null, goal.source(), next),
            null);
      }
      boolean forwards = bound.has(goal.source());
      int from = forwards ? goal.source() : goal.target();
      int to = forwards ? goal.target() : goal.source();
      Reachability closure = context.closure(goal.step());
      return settle(
          goal,
          closure.meanReach() + 1,
          next -> loops.walk(closure.search(forwards), from, to, next));
    }

    private double rowsOf(Goal.Choice choice) {
      Map<Slots, Double> known = choiceRows.computeIfAbsent(choice, goal -> new HashMap<>());
      return known.computeIfAbsent(
          choice.slots().within(bound),
          inputs -> alternatives(choice).stream().mapToDouble(Plan::rows).sum());
    }

    private Move scan(Goal.Type goal) {
      return new Move(
          context.graph.count(goal.type()),
          goal,
          goal.slots(),
          () -> next -> loops.scan(goal.type(), goal.node(), next),
          goal);
    }

    private Move settle(Goal goal, double fanOut, UnaryOperator<Step> stage) {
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
      if (move.settled() instanceof Goal.Choice choice
          && !choice.slots().minus(constants).meets(bound)) {
        Star star =
            Star.around(choice, choice.slots(), open, bound.minus(constants), constants, context);
        Draft draft = new Draft(star.goals(), constants, star.slots(), true);
        addTable(star, draft.spreadFrom(choice), null);
        return true;
      }
      Goal.Type entry = move.entry();
      if (entry == null) {
        return false;
      }
      Goal first = move.settled() instanceof Goal.Link link ? link : entry;
      Star star =
          Star.around(first, entry.slots(), open, bound.minus(constants), constants, context);
      ReachFilter filter = ReachFilter.find(context, open, bound, entry.node());
      if (first instanceof Goal.Link && filter == null && !star.narrows(entry, context.graph)) {
        return false;
      }
      Draft draft = new Draft(star.goals(), constants, star.slots(), true);
      addTable(star, draft.spreadFrom(star.narrowest(entry, context.graph)), filter);
      return true;
    }

    /** Plans a table's content: one loop, and from there only moves that start at a bound slot. */
    private Plan spreadFrom(Goal start) {
      apply(moves(start).findFirst().orElseThrow());
      once = false;
      for (addTests(); !open.isEmpty(); addTests()) {
        apply(
            open.stream()
                .filter(goal -> !(goal instanceof Goal.Link link) || link.slots().meets(bound))
                .filter(goal -> !(goal instanceof Goal.Value value) || bound.has(value.node()))
                .filter(goal -> !(goal instanceof Goal.Type))
                .flatMap(this::moves)
                .findFirst()
                .orElseThrow());
      }
      return new Plan(stages, rows);
    }

    private void addTable(Star star, Plan content, @Nullable ReachFilter filter) {
      Slots keys = star.slots().within(bound).minus(constants);
      Slots outputs = star.slots().minus(bound);
      stages.add(next -> new Table(context, content, keys, outputs, filter, next));
      open.removeAll(star.goals());
      bound = bound.plus(outputs);
    }
  }

  /** Ranks tests, so that a cheap one can spare a dear one. */
  private static int dearness(Goal goal) {
    if (goal instanceof Goal.Compare || goal instanceof Goal.Type || goal instanceof Goal.OneOf) {
      return 0;
    }
    return goal instanceof Goal.Link || goal instanceof Goal.Value || goal instanceof Goal.Eval
        ? 1
        : 2;
  }
}
