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
import org.verisim.query.LiteralSignature;
import org.verisim.query.LiteralVariables;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * Grounds one body by variable elimination: it joins the literals one at a time, always the one
 * that leaves the fewest variables alive, and drops each variable once nothing more reads it. The
 * cost is the number of slots to the power of the most variables alive at once.
 *
 * <p>Source: bucket elimination (Dechter 1999). Invariant: a row's formula holds when the literals
 * joined so far hold for some values of the dropped variables.
 */
final class BodyJoin implements Literal.Handler {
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
      next.dispatch(this);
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
    }
    return Collections.disjoint(missing, LiteralSignature.of(literal).inputs());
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

  @Override
  public void handle(Literal.IsType is) {
    join(List.of(is.node()), all(grounder.instances(is.type())));
  }

  @Override
  public void handle(Literal.Link link) {
    join(List.of(link.source(), link.target()), all(grounder.links(link.reference())));
  }

  @Override
  public void handle(Literal.HasValue has) {
    join(List.of(has.node(), has.value()), all(grounder.values(has.attribute())));
  }

  @Override
  public void handle(Literal.OneOf oneOf) {
    Map<Object, BooleanValue> values = new LinkedHashMap<>();
    oneOf.values().forEach(value -> values.put(value, BooleanCircuit.TRUE));
    compute(oneOf.value(), row -> values);
  }

  @Override
  public void handle(Literal.Call call) {
    join(call.arguments(), kept -> grounder.ground(call.pattern(), kept, certain));
  }

  @Override
  public void handle(Literal.Closure path) {
    join(List.of(path.source(), path.target()), all(grounder.closure(path.step())));
  }

  @Override
  public void handle(Literal.Not not) {
    negate(not);
  }

  @Override
  public void handle(Literal.Equal equal) {
    boolean fromLeft = isKnown(equal.left());
    Term source = fromLeft ? equal.left() : equal.right();
    compute(
        fromLeft ? equal.right() : equal.left(),
        row -> Map.of(row.apply(source), BooleanCircuit.TRUE));
  }

  @Override
  public void handle(Literal.NotEqual differ) {
    filter(
        row ->
            circuit.not(
                grounder.symbolic.same(row.apply(differ.left()), row.apply(differ.right()))));
  }

  @Override
  public void handle(Literal.Aggregate fold) {
    compute(fold.result(), new AggregateGrounder(grounder, fold, columns)::results);
  }

  @Override
  public void handle(Literal.Check check) {
    compute(
        new Term.Constant(true), row -> grounder.symbolic.evaluate(check.condition(), row::apply));
  }

  @Override
  public void handle(Literal.Eval eval) {
    compute(eval.result(), row -> grounder.symbolic.evaluate(eval.expression(), row::apply));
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
      Function<Term.Variable, Object> read = variable -> tuple.get(old.indexOf(variable));
      for (RowMatcher.Match match : extension.of(term -> term.match(read, Term.Constant::value))) {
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
