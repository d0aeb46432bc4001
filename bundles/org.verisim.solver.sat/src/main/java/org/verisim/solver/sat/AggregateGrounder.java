package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import kodkod.engine.bool.BooleanValue;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.expression.ValueKinds;

/**
 * Grounds one aggregate, group by group, as the formula for each result that it can have. A count
 * is a unary counter. The others run through the rows, keeping a formula for each partial result.
 *
 * <p>Source: sequential counters (Sinz 2005), and our own dynamic programme for the other folds.
 * Invariant: in a whole model, a result's formula holds exactly when the group has that result.
 * Cost: rows times partial results, for each group.
 */
final class AggregateGrounder {
  /** A partial result; the count is kept only for an average. */
  private record Partial(int count, @Nullable NumberInterval value) {}

  /** Sums of multiples of this are exact in any order, as long as they are small. */
  private static final double GRAIN = 0x1p-12;

  private static final double ROUNDING = 0x1p-30;

  private final PatternGrounder grounder;
  private final BooleanCircuit circuit;
  private final Literal.Aggregate aggregate;
  private final RowMatcher matcher;
  private final List<Term> given;
  private final Map<List<Object>, Map<Object, BooleanValue>> groups = new HashMap<>();

  AggregateGrounder(
      PatternGrounder grounder, Literal.Aggregate aggregate, List<Term.Variable> bound) {
    this.grounder = grounder;
    this.aggregate = aggregate;
    circuit = grounder.circuit;
    List<Integer> columns = IntStream.range(0, aggregate.arguments().size()).boxed().toList();
    matcher =
        new RowMatcher(
            grounder,
            grounder.ground(aggregate.pattern(), columns, true),
            aggregate.arguments(),
            bound);
    given = aggregate.arguments().stream().filter(term -> !matcher.fresh.contains(term)).toList();
  }

  Map<Object, BooleanValue> results(Function<Term, Object> row) {
    return groups.computeIfAbsent(
        given.stream().map(row).toList(),
        group -> {
          List<RowMatcher.Match> matches = distinct(matcher.find(row));
          if (aggregate.aggregator() == Aggregator.COUNT) {
            return count(matches, group);
          }
          return grounder.fragment == null ? fold(matches, group, row) : Map.of();
        });
  }

  /** Rows with symbols may be one match; then only the first counts. */
  private List<RowMatcher.Match> distinct(List<RowMatcher.Match> matches) {
    if (!grounder.proving) {
      return matches;
    }
    Map<List<Object>, List<RowMatcher.Match>> earlier = new HashMap<>();
    List<RowMatcher.Match> distinct = new ArrayList<>();
    for (RowMatcher.Match match : matches) {
      List<RowMatcher.Match> alike =
          earlier.computeIfAbsent(matcher.key(match.fresh()), key -> new ArrayList<>());
      List<BooleanValue> repeats =
          alike.stream()
              .map(
                  it ->
                      circuit.and(
                          it.formula(), RowMatcher.same(grounder, it.fresh(), match.fresh())))
              .toList();
      distinct.add(
          new RowMatcher.Match(
              match.fresh(), circuit.and(match.formula(), circuit.not(circuit.any(repeats)))));
      alike.add(match);
    }
    return distinct;
  }

  private Map<Object, BooleanValue> count(List<RowMatcher.Match> matches, List<Object> group) {
    BooleanValue[] atLeast =
        circuit.counter(
            matches.stream().map(RowMatcher.Match::formula).toList(), matches.size() + 1);
    LocalFragment fragment = grounder.fragment;
    Map<Object, BooleanValue> results = new LinkedHashMap<>();
    for (int count = 0; count <= matches.size(); count++) {
      BooleanValue seen = circuit.and(atLeast[count], circuit.not(atLeast[count + 1]));
      BooleanValue all = BooleanCircuit.TRUE;
      if (fragment != null) {
        all =
            count < LocalFragment.COUNTED
                ? fragment.showsWitnesses(aggregate, group)
                : BooleanCircuit.FALSE;
        results.put(named(group, NumberInterval.from(count)), circuit.and(seen, circuit.not(all)));
      }
      results.put((long) count, circuit.and(seen, all));
    }
    results.values().removeIf(BooleanCircuit.FALSE::equals);
    return results;
  }

  private Map<Object, BooleanValue> fold(
      List<RowMatcher.Match> matches, List<Object> group, Function<Term, Object> row) {
    Term column = aggregate.arguments().get(aggregate.column());
    Map<Partial, BooleanValue> partials = Map.of(new Partial(0, null), BooleanCircuit.TRUE);
    for (RowMatcher.Match match : matches) {
      int index = matcher.fresh.indexOf(column);
      NumberInterval value =
          SymbolicValue.spanOf(index < 0 ? row.apply(column) : match.fresh().get(index));
      if (value == null) {
        throw new TooHardException();
      }
      Map<Partial, BooleanValue> next = new LinkedHashMap<>();
      partials.forEach(
          (partial, formula) -> {
            next.merge(partial, circuit.and(formula, circuit.not(match.formula())), circuit::or);
            next.merge(with(partial, value), circuit.and(formula, match.formula()), circuit::or);
          });
      next.values().removeIf(BooleanCircuit.FALSE::equals);
      partials = next;
    }
    Map<Object, BooleanValue> results = new LinkedHashMap<>();
    partials.forEach(
        (partial, formula) ->
            Optional.ofNullable(finish(partial))
                .ifPresent(span -> results.merge(named(group, span), formula, circuit::or)));
    return results;
  }

  private Partial with(Partial partial, NumberInterval value) {
    NumberInterval old = partial.value();
    return switch (aggregate.aggregator()) {
      case MIN -> new Partial(0, old == null ? value : old.apply(Operator.MIN, value));
      case MAX -> new Partial(0, old == null ? value : old.apply(Operator.MAX, value));
      default ->
          new Partial(
              aggregate.aggregator() == Aggregator.AVG ? partial.count() + 1 : 0,
              old == null ? summand(value) : old.apply(Operator.ADD, summand(value)));
    };
  }

  /** A proof must allow for the rounding of a sum in whatever order it is taken. */
  private NumberInterval summand(NumberInterval value) {
    if (!grounder.proving || !value.real()) {
      return value;
    }
    return new NumberInterval(
        value.low() - slack(value.low()), value.high() + slack(value.high()), true);
  }

  private static double slack(double end) {
    return end % GRAIN == 0 && Math.abs(end) < 1 / ROUNDING ? 0 : (Math.abs(end) + 1) * ROUNDING;
  }

  private @Nullable NumberInterval finish(Partial partial) {
    NumberInterval value = partial.value();
    if (value == null) {
      boolean real = ValueKinds.ofResult(aggregate) == ValueKind.REAL;
      return aggregate.aggregator() == Aggregator.SUM ? new NumberInterval(0, 0, real) : null;
    }
    int count = partial.count();
    return count == 0 ? value : new NumberInterval(value.low() / count, value.high() / count, true);
  }

  /** Aggregates that ask the same share their symbols, whatever their variables are called. */
  private Object named(List<Object> group, NumberInterval span) {
    if (!grounder.proving && span.point() == null) {
      throw new TooHardException();
    }
    List<Integer> locals = aggregate.arguments().stream().map(matcher.fresh::indexOf).toList();
    return grounder.symbolic.value(
        List.of(aggregate.aggregator(), aggregate.pattern(), aggregate.column(), locals, group),
        span);
  }
}
