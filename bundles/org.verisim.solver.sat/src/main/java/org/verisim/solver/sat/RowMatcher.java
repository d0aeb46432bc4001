package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kodkod.engine.bool.BooleanValue;
import org.verisim.query.Term;

/** Finds the rows of a relation that agree with what is known of its columns, through an index. */
final class RowMatcher {
  /**
   * One row that may agree.
   *
   * @param fresh the values of the variables that were not known
   */
  record Match(List<Object> fresh, BooleanValue formula) {}

  /** The variables that a match binds. */
  final List<Term.Variable> fresh = new ArrayList<>();

  private final PatternGrounder grounder;
  private final List<Term> knownTerms = new ArrayList<>();
  private final List<Integer> knownColumns = new ArrayList<>();
  private final Map<List<Object>, List<Map.Entry<List<Object>, Match>>> index = new HashMap<>();

  RowMatcher(
      PatternGrounder grounder,
      GroundRelation relation,
      List<? extends Term> terms,
      List<Term.Variable> bound) {
    this.grounder = grounder;
    List<Integer> freshColumns = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      if (!(terms.get(i) instanceof Term.Variable variable) || bound.contains(variable)) {
        knownTerms.add(terms.get(i));
        knownColumns.add(i);
      } else if (!fresh.contains(variable)) {
        fresh.add(variable);
        freshColumns.add(i);
      }
    }
    relation
        .rows()
        .forEach(
            (tuple, formula) -> {
              List<Object> known = GroundRelation.pick(tuple, knownColumns);
              Match match =
                  new Match(
                      GroundRelation.pick(tuple, freshColumns), withRepeats(terms, tuple, formula));
              index
                  .computeIfAbsent(key(known), it -> new ArrayList<>())
                  .add(Map.entry(known, match));
            });
  }

  List<Match> find(Function<Term, Object> values) {
    List<Object> known = knownTerms.stream().map(values).toList();
    List<Match> matches = new ArrayList<>();
    for (Map.Entry<List<Object>, Match> row : index.getOrDefault(key(known), List.of())) {
      BooleanValue formula = row.getValue().formula();
      if (grounder.proving) {
        formula = grounder.circuit.and(formula, same(grounder, known, row.getKey()));
      }
      if (!formula.equals(BooleanCircuit.FALSE)) {
        matches.add(new Match(row.getValue().fresh(), formula));
      }
    }
    return matches;
  }

  /** That two tuples are the same. */
  static BooleanValue same(PatternGrounder grounder, List<Object> left, List<Object> right) {
    BooleanValue same = BooleanCircuit.TRUE;
    for (int i = 0; i < left.size() && !same.equals(BooleanCircuit.FALSE); i++) {
      same = grounder.circuit.and(same, grounder.symbolic.same(left.get(i), right.get(i)));
    }
    return same;
  }

  /** Tuples that can be the same have equal keys. In a proof, any value may equal a symbol. */
  List<Object> key(List<Object> tuple) {
    return grounder.proving
        ? tuple.stream().map(item -> item instanceof Integer ? item : "").toList()
        : tuple;
  }

  /** Adds that the columns of one variable are the same. */
  private BooleanValue withRepeats(
      List<? extends Term> terms, List<Object> tuple, BooleanValue formula) {
    BooleanValue all = formula;
    for (int i = 0; i < terms.size(); i++) {
      int first = terms.indexOf(terms.get(i));
      if (first < i) {
        all = grounder.circuit.and(all, grounder.symbolic.same(tuple.get(first), tuple.get(i)));
      }
    }
    return all;
  }
}
