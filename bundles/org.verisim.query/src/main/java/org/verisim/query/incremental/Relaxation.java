package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Weakens rules to their monotone part, whose matches include those of every smaller graph. */
final class Relaxation {
  private Relaxation() {}

  /** The rule without its negations and aggregates, and without what only they bind. */
  static Rule of(Rule rule) {
    if (rule.isMonotone()) {
      return rule;
    }
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : rule.atoms()) {
      if (atom instanceof Atom.Call call) {
        of(call.query()).ifPresent(query -> atoms.add(new Atom.Call(query, call.arguments())));
      } else if (atom instanceof Atom.Closure path) {
        of(path.query())
            .ifPresent(
                query ->
                    atoms.add(
                        new Atom.Closure(query, path.source(), path.target(), path.reflexive())));
      } else if (!(atom instanceof Atom.Nested)) {
        atoms.add(atom);
      }
    }
    BitSet bindable = bindable(rule, atoms);
    atoms.removeIf(atom -> !atom.variables().stream().allMatch(bindable::get));
    return new Rule(rule.slots(), rule.parameters(), atoms);
  }

  /** Empty if some parameter would be left unbound. */
  private static Optional<Query> of(Query query) {
    List<Rule> rules = query.rules().stream().map(Relaxation::of).toList();
    boolean safe =
        rules.stream()
            .allMatch(
                rule -> rule.parameters().stream().allMatch(bindable(rule, rule.atoms())::get));
    return safe ? Optional.of(new Query(query.arity(), rules)) : Optional.empty();
  }

  private static BitSet bindable(Rule rule, List<Atom> atoms) {
    BitSet bindable = new BitSet();
    for (int variable = 0; variable < rule.slots().size(); variable++) {
      bindable.set(variable, rule.isConstant(variable) || rule.domain(variable) != null);
    }
    for (int before = -1; before != bindable.cardinality(); ) {
      before = bindable.cardinality();
      for (Atom atom : atoms) {
        boolean binds =
            atom instanceof Atom.Eval eval
                ? eval.formula().variables().stream().allMatch(bindable::get)
                : !(atom instanceof Atom.Check || atom instanceof Atom.Distinct);
        if (binds) {
          atom.variables().forEach(bindable::set);
        }
      }
    }
    return bindable;
  }
}
