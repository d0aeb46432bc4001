package org.verisim.ocl.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.verisim.base.Location;
import org.verisim.ocl.types.OclType;
import org.verisim.query.Literal;
import org.verisim.query.LiteralSignature;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.Term.Variable;

/**
 * What is known at one place in an expression.
 *
 * @param names the variables; each is translated anew where it is used
 * @param implicit the sources that a bare feature name may belong to, innermost first
 * @param bound the pattern variables that have a value here, each with literals that can bind it
 */
record TranslationScope(
    Map<String, Function<TranslationScope, OclValue>> names,
    List<OclValue> implicit,
    Map<Variable, List<Literal>> bound) {
  static final TranslationScope EMPTY = new TranslationScope(Map.of(), List.of(), Map.of());

  /** A pattern and the variables of this scope that are its first arguments. */
  record Extracted(Pattern pattern, List<Term> arguments) {}

  TranslationScope naming(String name, Function<TranslationScope, OclValue> meaning) {
    Map<String, Function<TranslationScope, OclValue>> more = new HashMap<>(names);
    more.put(name, meaning);
    return new TranslationScope(more, implicit, bound);
  }

  /** These names, at a place where the other scope's variables are bound. */
  TranslationScope seenFrom(TranslationScope place) {
    return new TranslationScope(names, implicit, place.bound);
  }

  /** Gives a name to each element of the member; the empty name and {@code self} are implicit. */
  TranslationScope binding(String name, OclType sort, GuardedElement member) {
    OclValue element = OclValue.single(sort, GuardedElement.of(member.term()));
    Map<Variable, List<Literal>> more = new LinkedHashMap<>(bound);
    if (member.term() instanceof Variable variable) {
      more.putIfAbsent(
          variable,
          sort.type() == null
              ? member.literals()
              : List.of(new Literal.IsType(sort.type(), variable)));
    }
    List<OclValue> sources = new ArrayList<>(implicit);
    if (name.isEmpty() || name.equals("self")) {
      sources.add(0, element);
    }
    return new TranslationScope(names, sources, more).naming(name, place -> element);
  }

  /** The formula does not hold. */
  DisjunctiveFormula not(DisjunctiveFormula formula) {
    if (formula.isFalse() || formula.isTrue()) {
      return DisjunctiveFormula.of(formula.isFalse());
    }
    List<Literal> first = formula.bodies().get(0);
    if (formula.bodies().size() == 1
        && first.size() == 1
        && first.get(0) instanceof Literal.Not not) {
      return DisjunctiveFormula.of(new Literal.Call(not.pattern(), not.arguments()));
    }
    Extracted part = extract(formula, List.of());
    return DisjunctiveFormula.of(new Literal.Not(part.pattern(), part.arguments()));
  }

  /** The formula, which must not be false, as one body that holds once however many do. */
  List<Literal> asOneBody(DisjunctiveFormula formula) {
    if (formula.bodies().size() == 1) {
      return formula.bodies().get(0);
    }
    Extracted part = extract(formula, List.of());
    return List.of(new Literal.Call(part.pattern(), part.arguments()));
  }

  /**
   * Makes a pattern over the variables that the formula shares with this scope, and the results.
   */
  Extracted extract(DisjunctiveFormula formula, List<Variable> results) {
    Set<Variable> shared = new LinkedHashSet<>();
    Set<Literal> binders = new LinkedHashSet<>();
    List<Literal> open = new ArrayList<>(formula.bodies().stream().flatMap(List::stream).toList());
    for (int i = 0; i < open.size(); i++) {
      for (Term term : LiteralSignature.of(open.get(i)).terms()) {
        List<Literal> binder = bound.get(term);
        if (binder != null && shared.add((Variable) term)) {
          binders.addAll(binder);
          open.addAll(binder);
        }
      }
    }
    List<Variable> parameters = DisjunctiveFormula.join(List.copyOf(shared), results);
    List<List<Literal>> bodies = DisjunctiveFormula.of(List.copyOf(binders)).and(formula).bodies();
    return new Extracted(
        new Pattern("ocl", parameters, bodies, Location.NOWHERE), List.copyOf(parameters));
  }
}
