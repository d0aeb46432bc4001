package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Weakens rules to their monotone part, whose matches include those of every smaller graph. */
final class MonotoneRelaxation {
  private MonotoneRelaxation() {}

  /** The rule without its negations and aggregates, and without what only they bind. */
  static QueryRule of(QueryRule rule) {
    if (rule.isMonotone()) {
      return rule;
    }
    List<RuleAtom> atoms = new ArrayList<>();
    for (RuleAtom atom : rule.atoms()) {
      if (atom instanceof RuleAtom.Call call) {
        of(call.query()).ifPresent(query -> atoms.add(new RuleAtom.Call(query, call.arguments())));
      } else if (atom instanceof RuleAtom.Closure path) {
        of(path.query())
            .ifPresent(
                query ->
                    atoms.add(
                        new RuleAtom.Closure(
                            query, path.source(), path.target(), path.reflexive())));
      } else if (!(atom instanceof RuleAtom.Nested)) {
        atoms.add(atom);
      }
    }
    BitSet bindable = bindable(rule, atoms);
    atoms.removeIf(atom -> !atom.variables().stream().allMatch(bindable::get));
    return new QueryRule(rule.slots(), rule.parameters(), atoms);
  }

  /** Empty if some parameter would be left unbound. */
  private static Optional<CompiledQuery> of(CompiledQuery query) {
    List<QueryRule> rules = query.rules().stream().map(MonotoneRelaxation::of).toList();
    boolean safe =
        rules.stream()
            .allMatch(
                rule -> rule.parameters().stream().allMatch(bindable(rule, rule.atoms())::get));
    return safe ? Optional.of(new CompiledQuery(query.arity(), rules)) : Optional.empty();
  }

  private static BitSet bindable(QueryRule rule, List<RuleAtom> atoms) {
    BitSet bindable = new BitSet();
    for (int variable = 0; variable < rule.slots().size(); variable++) {
      bindable.set(variable, rule.isConstant(variable) || rule.domain(variable) != null);
    }
    for (int before = -1; before != bindable.cardinality(); ) {
      before = bindable.cardinality();
      for (RuleAtom atom : atoms) {
        boolean binds =
            atom instanceof RuleAtom.Eval eval
                ? eval.formula().variables().stream().allMatch(bindable::get)
                : !(atom instanceof RuleAtom.Check || atom instanceof RuleAtom.Distinct);
        if (binds) {
          atom.variables().forEach(bindable::set);
        }
      }
    }
    return bindable;
  }
}
