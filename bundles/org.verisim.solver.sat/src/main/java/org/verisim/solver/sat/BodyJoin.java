package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kodkod.engine.bool.BooleanValue;
import org.verisim.query.Literal;
import org.verisim.query.LiteralVariables;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Grounds one body by variable elimination: it joins the literals one at a time, always the one
 * that leaves the fewest variables alive, and drops each variable once nothing more reads it. The
 * cost is the number of slots to the power of the most variables alive at once.
 */
final class BodyJoin {
  /** What one row leads to: values for the new variables, and under which formula. */
  private interface Extension {
    List<RowMatcher.Match> of(Function<Term, Object> row);
  }

  private final PatternGrounder grounder;
  private final BooleanCircuit circuit;
  private final Pattern pattern;
  private final List<Literal> body;
  private final boolean certain;
  private final List<Literal> open;
  private final Set<Term.Variable> needed = new HashSet<>();
  private List<Term.Variable> columns = List.of();
  private GroundRelation rows = GroundRelation.UNIT;

  BodyJoin(PatternGrounder grounder, Pattern pattern, List<Literal> body, boolean certain) {
    this.grounder = grounder;
    this.pattern = pattern;
    this.body = body;
    this.certain = certain;
    circuit = grounder.circuit;
    open = new ArrayList<>(body);
  }

  /** The values of these parameters for which the body holds. */
  GroundRelation run(List<Term.Variable> head) {
    while (!open.isEmpty()) {
      Literal next =
          open.stream()
              .filter(this::isReady)
              .min(Comparator.comparingInt(it -> cost(it, head)))
              .orElseThrow();
      needed.clear();
      needed.addAll(neededAfter(next, head));
      open.remove(next);
      join(next);
      if (rows.rows().isEmpty()) {
        return rows;
      }
    }
    return rows.project(head.stream().map(columns::indexOf).toList(), circuit);
  }

  private boolean isReady(Literal literal) {
    Set<Term.Variable> missing = new HashSet<>(LiteralVariables.of(literal));
    missing.removeAll(LiteralVariables.localTo(literal, body, pattern.parameters()));
    columns.forEach(missing::remove);
    if (literal instanceof Literal.Equal equal) {
      return !missing.contains(equal.left()) || !missing.contains(equal.right());
    } else if (literal instanceof Literal.Eval eval) {
      return Collections.disjoint(missing, eval.expression().variables());
    } else if (literal instanceof Literal.Aggregate aggregate) {
      return Collections.disjoint(missing, aggregate.arguments());
    }
    return missing.isEmpty()
        || !(literal instanceof Literal.Not
            || literal instanceof Literal.NotEqual
            || literal instanceof Literal.Check);
  }

  /** Fewest variables alive, then fewest new ones, then a join before a cross product. */
  private int cost(Literal literal, List<Term.Variable> head) {
    Set<Term.Variable> own = LiteralVariables.of(literal);
    Set<Term.Variable> alive = neededAfter(literal, head);
    long fresh = own.stream().filter(it -> alive.contains(it) && !columns.contains(it)).count();
    long kept = columns.stream().filter(alive::contains).count();
    boolean apart = fresh > 0 && Collections.disjoint(own, columns);
    return (int) (fresh == 0 ? kept : 100 * (fresh + kept) + (apart ? 150 : 0) + fresh);
  }

  private Set<Term.Variable> neededAfter(Literal literal, List<Term.Variable> head) {
    Set<Term.Variable> later = new HashSet<>(head);
    List<Literal> rest = new ArrayList<>(open);
    rest.remove(literal);
    rest.forEach(other -> later.addAll(LiteralVariables.of(other)));
    return later;
  }

  private void join(Literal literal) {
    if (literal instanceof Literal.IsType is) {
      join(List.of(is.node()), all(grounder.instances(is.type())));
    } else if (literal instanceof Literal.Link link) {
      join(List.of(link.source(), link.target()), all(grounder.links(link.reference())));
    } else if (literal instanceof Literal.HasValue has) {
      join(List.of(has.node(), has.value()), all(grounder.values(has.attribute())));
    } else if (literal instanceof Literal.Closure path) {
      join(List.of(path.source(), path.target()), all(grounder.closure(path.step())));
    } else if (literal instanceof Literal.Call call) {
      join(call.arguments(), kept -> grounder.ground(call.pattern(), kept, certain));
    } else if (literal instanceof Literal.OneOf oneOf) {
      Map<Object, BooleanValue> values = new LinkedHashMap<>();
      oneOf.values().forEach(value -> values.put(value, BooleanCircuit.TRUE));
      compute(oneOf.value(), row -> values);
    } else if (literal instanceof Literal.Equal equal) {
      boolean fromLeft = isKnown(equal.left());
      Term source = fromLeft ? equal.left() : equal.right();
      compute(
          fromLeft ? equal.right() : equal.left(),
          row -> Map.of(row.apply(source), BooleanCircuit.TRUE));
    } else if (literal instanceof Literal.NotEqual differ) {
      filter(
          row ->
              circuit.not(
                  grounder.symbolic.same(row.apply(differ.left()), row.apply(differ.right()))));
    } else if (literal instanceof Literal.Check check) {
      compute(
          new Term.Constant(true),
          row -> grounder.symbolic.evaluate(check.condition(), row::apply));
    } else if (literal instanceof Literal.Eval eval) {
      compute(eval.result(), row -> grounder.symbolic.evaluate(eval.expression(), row::apply));
    } else if (literal instanceof Literal.Not not) {
      negate(not);
    } else if (literal instanceof Literal.Aggregate aggregate) {
      compute(aggregate.result(), new AggregateGrounder(grounder, aggregate, columns)::results);
    }
  }

  private Function<List<Integer>, GroundRelation> all(GroundRelation relation) {
    return kept -> relation.project(kept, circuit);
  }

  private void join(List<? extends Term> terms, Function<List<Integer>, GroundRelation> source) {
    RowMatcher matcher = matcher(terms, source);
    extend(matcher.fresh, matcher::find);
  }

  /** A matcher on those columns that constrain or bind anything. */
  private RowMatcher matcher(
      List<? extends Term> terms, Function<List<Integer>, GroundRelation> source) {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (isKnown(term) || needed.contains(term) || Collections.frequency(terms, term) > 1) {
        kept.add(i);
      }
    }
    return new RowMatcher(
        grounder, source.apply(kept), kept.stream().map(terms::get).toList(), columns);
  }

  private void negate(Literal.Not not) {
    LocalFragment fragment = certain ? grounder.fragment : null;
    if (fragment != null && !fragment.canWitness(not)) {
      filter(row -> BooleanCircuit.FALSE);
      return;
    }
    RowMatcher matcher =
        matcher(not.arguments(), kept -> grounder.ground(not.pattern(), kept, !certain));
    filter(
        row -> {
          BooleanValue none =
              circuit.not(
                  circuit.any(matcher.find(row).stream().map(RowMatcher.Match::formula).toList()));
          List<Object> given = not.arguments().stream().filter(this::isKnown).map(row).toList();
          return fragment == null ? none : circuit.and(none, fragment.showsWitnesses(not, given));
        });
  }

  private void compute(
      Term result, Function<Function<Term, Object>, Map<Object, BooleanValue>> outcomes) {
    if (isKnown(result)) {
      filter(
          row ->
              circuit.any(
                  outcomes.apply(row).entrySet().stream()
                      .map(
                          it ->
                              circuit.and(
                                  it.getValue(),
                                  grounder.symbolic.same(it.getKey(), row.apply(result))))
                      .toList()));
    } else {
      extend(
          List.of((Term.Variable) result),
          row ->
              outcomes.apply(row).entrySet().stream()
                  .map(it -> new RowMatcher.Match(List.of(it.getKey()), it.getValue()))
                  .toList());
    }
  }

  private void filter(Function<Function<Term, Object>, BooleanValue> condition) {
    extend(List.of(), row -> List.of(new RowMatcher.Match(List.of(), condition.apply(row))));
  }

  private void extend(List<Term.Variable> fresh, Extension extension) {
    List<Term.Variable> old = columns;
    List<Term.Variable> wide = Stream.concat(old.stream(), fresh.stream()).toList();
    List<Integer> kept =
        IntStream.range(0, wide.size()).filter(i -> needed.contains(wide.get(i))).boxed().toList();
    GroundRelation.Builder extended = new GroundRelation.Builder(circuit);
    for (Map.Entry<List<Object>, BooleanValue> row : rows.rows().entrySet()) {
      List<Object> tuple = row.getKey();
      for (RowMatcher.Match match :
          extension.of(
              term ->
                  term instanceof Term.Constant constant
                      ? constant.value()
                      : tuple.get(old.indexOf(term)))) {
        List<Object> both = new ArrayList<>(tuple);
        both.addAll(match.fresh());
        extended.add(GroundRelation.pick(both, kept), circuit.and(row.getValue(), match.formula()));
      }
    }
    columns = kept.stream().map(wide::get).toList();
    rows = extended.build();
  }

  private boolean isKnown(Term term) {
    return term instanceof Term.Constant || columns.contains(term);
  }
}
