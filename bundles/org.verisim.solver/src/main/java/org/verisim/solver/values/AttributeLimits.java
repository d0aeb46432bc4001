package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;
import org.verisim.query.incremental.CompiledQuery;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleAtom;

/**
 * The limits that the constraints set on each numeric attribute by itself. They let a value be
 * drawn from the whole of an allowed range when only one end of it has been hit.
 */
public final class AttributeLimits {
  private record Forbidden(TypeSet owners, Expression test, List<String> names) {}

  private final Map<Attribute, Set<Double>> byAttribute = new HashMap<>();
  private final Map<Attribute, List<Forbidden>> forbiddenValues = new HashMap<>();
  private final Set<CompiledQuery> visited = new HashSet<>();

  public AttributeLimits(List<CompiledQuery> constraints) {
    constraints.forEach(this::visit);
    constraints.forEach(constraint -> constraint.rules().forEach(this::collectStanding));
  }

  /** The conditions that a value must meet whatever else the model holds. */
  public List<ValueCondition> standing(ModelQuantity.Cell cell, NodeType type) {
    List<ValueCondition> conditions = new ArrayList<>();
    for (Forbidden forbidden : forbiddenValues.getOrDefault(cell.attribute(), List.of())) {
      if (forbidden.owners().contains(type)) {
        Map<String, ModelQuantity> quantities = new HashMap<>();
        forbidden.names().forEach(name -> quantities.put(name, cell));
        conditions.add(new ValueCondition(forbidden.test(), quantities, false));
      }
    }
    return conditions;
  }

  /** Recognises a constraint that only tests one value of one node. */
  private void collectStanding(QueryRule rule) {
    List<RuleAtom> reads =
        rule.atoms().stream().filter(atom -> !(atom instanceof RuleAtom.Check)).toList();
    if (rule.slots().size() == 2
        && reads.size() == 1
        && reads.get(0) instanceof RuleAtom.Value has
        && !rule.isConstant(has.value())) {
      atoms(rule, RuleAtom.Check.class)
          .map(check -> check.formula().expression())
          .reduce((first, second) -> new Expression.Apply(Operator.AND, List.of(first, second)))
          .ifPresent(
              test ->
                  forbiddenValues
                      .computeIfAbsent(has.attribute(), unseen -> new ArrayList<>())
                      .add(
                          new Forbidden(
                              Objects.requireNonNull(rule.domain(has.node())),
                              test,
                              test.variables().stream().map(Term.Variable::name).toList())));
    }
  }

  public Set<Double> of(Attribute attribute) {
    return byAttribute.getOrDefault(attribute, Set.of());
  }

  private void visit(CompiledQuery query) {
    if (!visited.add(query)) {
      return;
    }
    for (QueryRule rule : query.rules()) {
      atoms(rule, RuleAtom.Nested.class).forEach(nested -> visit(nested.query()));
      atoms(rule, RuleAtom.Check.class)
          .filter(check -> check.variables().size() == 1)
          .forEach(check -> collect(rule, check));
    }
  }

  private static <T extends RuleAtom> Stream<T> atoms(QueryRule rule, Class<T> kind) {
    return rule.atoms().stream().filter(kind::isInstance).map(kind::cast);
  }

  private void collect(QueryRule rule, RuleAtom.Check check) {
    for (RuleAtom atom : rule.atoms()) {
      if (atom instanceof RuleAtom.Value has
          && check.variables().contains(has.value())
          && has.attribute().type().kind().isNumeric()) {
        new ComparisonBreakpoints(
                has.attribute().type().kind() == ValueKind.INTEGER,
                (part, number) -> ExpressionEvaluator.evaluate(part, variable -> number))
            .collect(
                check.formula().expression(),
                0,
                byAttribute.computeIfAbsent(has.attribute(), unseen -> new TreeSet<>()));
      }
    }
  }
}
