package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.expression.Evaluator;
import org.verisim.query.incremental.Atom;
import org.verisim.query.incremental.Query;
import org.verisim.query.incremental.Rule;

/**
 * The limits that the constraints set on each numeric attribute by itself. They let a value be
 * drawn from the whole of an allowed range when only one end of it has been hit.
 */
public final class AttributeLimits {
  private record Forbidden(TypeSet owners, Expression test, List<String> names) {}

  private final Map<Attribute, Set<Double>> byAttribute = new HashMap<>();
  private final Map<Attribute, List<Forbidden>> forbiddenValues = new HashMap<>();
  private final Set<Query> visited = new HashSet<>();

  public AttributeLimits(List<Query> constraints) {
    constraints.forEach(this::visit);
    constraints.forEach(constraint -> constraint.rules().forEach(this::collectStanding));
  }

  /** The conditions that a value must meet whatever else the model holds. */
  public List<Condition> standing(Quantity.Cell cell, NodeType type) {
    List<Condition> conditions = new ArrayList<>();
    for (Forbidden forbidden : forbiddenValues.getOrDefault(cell.attribute(), List.of())) {
      if (forbidden.owners().contains(type)) {
        Map<String, Quantity> quantities = new HashMap<>();
        forbidden.names().forEach(name -> quantities.put(name, cell));
        conditions.add(new Condition(forbidden.test(), quantities, false));
      }
    }
    return conditions;
  }

  /** Recognises a constraint that only tests one value of one node. */
  private void collectStanding(Rule rule) {
    List<Atom> reads = rule.atoms().stream().filter(atom -> !(atom instanceof Atom.Check)).toList();
    if (rule.slots().size() == 2
        && reads.size() == 1
        && reads.get(0) instanceof Atom.Value has
        && !rule.isConstant(has.value())) {
      rule.atoms().stream()
          .filter(Atom.Check.class::isInstance)
          .map(atom -> ((Atom.Check) atom).formula().expression())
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

  private void visit(Query query) {
    if (!visited.add(query)) {
      return;
    }
    for (Rule rule : query.rules()) {
      for (Atom atom : rule.atoms()) {
        if (atom instanceof Atom.Nested nested) {
          visit(nested.query());
        } else if (atom instanceof Atom.Check check && check.variables().size() == 1) {
          collect(rule, check);
        }
      }
    }
  }

  private void collect(Rule rule, Atom.Check check) {
    for (Atom atom : rule.atoms()) {
      if (atom instanceof Atom.Value has
          && check.variables().contains(has.value())
          && has.attribute().type().kind().isNumeric()) {
        new Breakpoints(
                has.attribute().type().kind() == ValueKind.INTEGER,
                (part, number) -> Evaluator.evaluate(part, variable -> number))
            .collect(
                check.formula().expression(),
                0,
                byAttribute.computeIfAbsent(has.attribute(), unseen -> new TreeSet<>()));
      }
    }
  }
}
