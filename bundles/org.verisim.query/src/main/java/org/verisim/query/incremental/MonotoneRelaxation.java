package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Weakens rules to their monotone part, whose matches include those of every smaller graph.
 *
 * <p>Source: our own. Invariant: every match of a rule extends a match of its relaxation. Cost: the
 * size of the rule with all that it calls.
 */
final class MonotoneRelaxation {
  private MonotoneRelaxation() {}

  /** The rule without its negations and aggregates, and without what only they bind. */
  static QueryRule of(QueryRule rule) {
    if (rule.isMonotone()) {
      return rule;
    }
    List<RuleAtom> atoms = new ArrayList<>();
    for (RuleAtom atom : rule.atoms()) {
      atom.accept(new Weakening()).ifPresent(atoms::add);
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
        if (atom.prerequisites().stream().allMatch(bindable::get)) {
          atom.variables().forEach(bindable::set);
        }
      }
    }
    return bindable;
  }

  /** The monotone atom that one implies, if there is any. */
  private static final class Weakening implements RuleAtom.Visitor<Optional<RuleAtom>> {
    @Override
    public Optional<RuleAtom> visit(RuleAtom.Link link) {
      return Optional.of(link);
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Value has) {
      return Optional.of(has);
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.OneOf oneOf) {
      return Optional.of(oneOf);
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Distinct pair) {
      return Optional.of(pair);
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Call call) {
      return of(call.query()).map(query -> new RuleAtom.Call(query, call.arguments()));
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Not not) {
      return Optional.empty();
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Closure path) {
      return of(path.query())
          .map(
              query -> new RuleAtom.Closure(query, path.source(), path.target(), path.reflexive()));
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Aggregate fold) {
      return Optional.empty();
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Check check) {
      return Optional.of(check);
    }

    @Override
    public Optional<RuleAtom> visit(RuleAtom.Eval eval) {
      return Optional.of(eval);
    }
  }
}
