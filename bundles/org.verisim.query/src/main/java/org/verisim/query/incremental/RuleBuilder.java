package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.LiteralVariables;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.expression.ValueKinds;

/**
 * Turns one body into a rule.
 *
 * <p>Source: unfolding and unification, as for conjunctive queries. Invariant: the rule has the
 * body's matches. Cost: quadratic in the body's literals and variables.
 */
final class RuleBuilder {
  private final QueryCompiler compiler;
  private final VariableUnifier variables = new VariableUnifier();
  private final Map<Term.Variable, Integer> names = new HashMap<>();
  private final List<RuleAtom> atoms = new ArrayList<>();
  private boolean impossible;

  RuleBuilder(QueryCompiler compiler) {
    this.compiler = compiler;
  }

  /** Empty if the body can never match. */
  Optional<QueryRule> build(Pattern pattern, List<Literal> body) {
    List<Integer> parameters = pattern.parameters().stream().map(this::variable).toList();
    for (Literal literal : body) {
      literal.dispatch(
          new Translation(LiteralVariables.localTo(literal, body, pattern.parameters())));
    }
    joinOnEqualityChecks();
    List<RuleAtom> merged =
        atoms.stream().map(atom -> atom.renumbered(variables::number)).distinct().toList();
    impossible |=
        merged.stream()
            .anyMatch(
                atom -> atom instanceof RuleAtom.Distinct pair && pair.left() == pair.right());
    if (impossible || variables.isContradictory()) {
      return Optional.empty();
    }
    return Optional.of(
        new QueryRule(
            variables.slots(), parameters.stream().map(variables::number).toList(), merged));
  }

  /** Adds what one literal says. */
  private final class Translation implements Literal.Handler {
    private final Set<? extends Term> locals;

    Translation(Set<? extends Term> locals) {
      this.locals = locals;
    }

    @Override
    public void handle(Literal.IsType is) {
      variables.restrict(variable(is.node()), TypeSet.conformingTo(is.type()));
    }

    @Override
    public void handle(Literal.Link link) {
      addLink(link.reference(), variable(link.source()), variable(link.target()));
    }

    @Override
    public void handle(Literal.HasValue has) {
      variables.restrict(variable(has.node()), TypeSet.conformingTo(has.attribute().owner()));
      atoms.add(new RuleAtom.Value(has.attribute(), variable(has.node()), variable(has.value())));
    }

    @Override
    public void handle(Literal.OneOf oneOf) {
      atoms.add(new RuleAtom.OneOf(oneOf.values(), variable(oneOf.value())));
    }

    @Override
    public void handle(Literal.Call call) {
      addCall(
          compiler.compile(call.pattern()),
          call.arguments().stream().map(RuleBuilder.this::variable).toList());
    }

    @Override
    public void handle(Literal.Closure path) {
      addPositive(
          new RuleAtom.Closure(
              compiler.compile(path.step()),
              variable(path.source()),
              variable(path.target()),
              false));
    }

    @Override
    public void handle(Literal.Not not) {
      List<Term> terms = not.arguments().stream().distinct().toList();
      atoms.add(new RuleAtom.Not(over(not.pattern(), not.arguments()), arguments(terms, locals)));
    }

    @Override
    public void handle(Literal.Equal equal) {
      variables.unify(variable(equal.left()), variable(equal.right()));
    }

    @Override
    public void handle(Literal.NotEqual differ) {
      atoms.add(new RuleAtom.Distinct(variable(differ.left()), variable(differ.right())));
    }

    @Override
    public void handle(Literal.Aggregate fold) {
      List<Term> terms = fold.arguments().stream().distinct().toList();
      int column =
          fold.aggregator() == Aggregator.COUNT
              ? -1
              : terms.indexOf(fold.arguments().get(fold.column()));
      atoms.add(
          new RuleAtom.Aggregate(
              fold.aggregator(),
              over(fold.pattern(), fold.arguments()),
              arguments(terms, locals),
              column,
              variable(fold.result()),
              ValueKinds.ofResult(fold) == ValueKind.REAL));
    }

    @Override
    public void handle(Literal.Check check) {
      addCheck(check.condition());
    }

    @Override
    public void handle(Literal.Eval eval) {
      atoms.add(new RuleAtom.Eval(formula(eval.expression()), variable(eval.result())));
    }
  }

  private void addLink(Reference reference, int source, int target) {
    variables.restrict(source, TypeSet.targetsOf(reference.inverse()));
    variables.restrict(target, TypeSet.targetsOf(reference));
    atoms.add(
        reference.isPrimary()
            ? new RuleAtom.Link(reference, source, target)
            : new RuleAtom.Link(reference.inverse(), target, source));
  }

  /** Conjuncts become atoms of their own, so that each prunes as early as it can. */
  private void addCheck(Expression condition) {
    if (condition instanceof Expression.Apply both && both.operator() == Operator.AND) {
      both.arguments().forEach(this::addCheck);
    } else {
      atoms.add(new RuleAtom.Check(formula(condition)));
    }
  }

  private void addCall(CompiledQuery query, List<Integer> arguments) {
    if (query.rules().size() != 1) {
      addPositive(new RuleAtom.Call(query, arguments));
      return;
    }
    QueryRule inlined = query.rules().get(0);
    List<Integer> copies = new ArrayList<>();
    for (QueryRule.Slot slot : inlined.slots()) {
      int copy = slot.constant() == null ? variables.fresh() : variables.constant(slot.constant());
      variables.restrict(copy, slot.domain());
      copies.add(copy);
    }
    for (int i = 0; i < arguments.size(); i++) {
      variables.unify(arguments.get(i), copies.get(inlined.parameters().get(i)));
    }
    inlined.atoms().forEach(atom -> atoms.add(atom.renumbered(copies::get)));
  }

  private void addPositive(RuleAtom.Nested atom) {
    impossible |= atom.query().rules().isEmpty();
    for (int i = 0; i < atom.arguments().size(); i++) {
      variables.restrict(atom.arguments().get(i), atom.query().domain(i));
    }
    atoms.add(atom);
  }

  /** {@code check(a == b)} on two attribute values is a join, which an index can serve. */
  private void joinOnEqualityChecks() {
    for (RuleAtom atom : List.copyOf(atoms)) {
      if (atom instanceof RuleAtom.Check check
          && check.formula().expression() instanceof Expression.Apply comparison
          && comparison.operator() == Operator.EQUAL
          && comparison.arguments().stream().allMatch(Expression.Operand.class::isInstance)
          && check.variables().size() == 2) {
        ValueKind kind = kindOf(check.variables().get(0));
        if (kind != null && kind != ValueKind.REAL && kind == kindOf(check.variables().get(1))) {
          variables.unify(check.variables().get(0), check.variables().get(1));
          atoms.remove(atom);
        }
      }
    }
  }

  private @Nullable ValueKind kindOf(int variable) {
    for (RuleAtom atom : atoms) {
      if (atom instanceof RuleAtom.Value has
          && variables.number(has.value()) == variables.number(variable)) {
        return has.attribute().type().kind();
      }
    }
    return null;
  }

  /** The pattern with one parameter for each distinct argument. */
  private CompiledQuery over(Pattern pattern, List<Term> arguments) {
    List<Term> distinct = arguments.stream().distinct().toList();
    if (distinct.size() == arguments.size()) {
      return compiler.compile(pattern);
    }
    List<Term.Variable> parameters =
        IntStream.range(0, distinct.size()).mapToObj(i -> new Term.Variable("p" + i)).toList();
    List<Term> passed =
        arguments.stream().<Term>map(term -> parameters.get(distinct.indexOf(term))).toList();
    return compiler.compile(
        new Pattern(
            pattern.name(),
            parameters,
            List.of(List.of(new Literal.Call(pattern, passed))),
            pattern.location()));
  }

  private List<Integer> arguments(List<Term> terms, Set<? extends Term> locals) {
    return terms.stream()
        .map(term -> locals.contains(term) ? RuleAtom.ANY : variable(term))
        .toList();
  }

  private RuleExpression formula(Expression expression) {
    Map<String, Integer> slots = new LinkedHashMap<>();
    expression.variables().forEach(name -> slots.put(name.name(), variable(name)));
    return new RuleExpression(expression, slots);
  }

  private int variable(Term term) {
    return term.match(
        name -> names.computeIfAbsent(name, unseen -> variables.fresh()),
        constant -> variables.constant(constant.value()));
  }
}
