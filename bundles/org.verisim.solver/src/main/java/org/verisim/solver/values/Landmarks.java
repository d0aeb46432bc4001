package org.verisim.solver.values;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.expression.Evaluator;
import org.verisim.query.incremental.Atom;
import org.verisim.query.incremental.Query;
import org.verisim.query.incremental.Rule;

/**
 * The limits that the constraints set on each numeric attribute by itself. They let a value be
 * drawn from the whole of an allowed range when only one end of it has been hit.
 */
public final class Landmarks {
  private final Map<Attribute, Set<Double>> byAttribute = new HashMap<>();
  private final Set<Query> visited = new HashSet<>();

  public Landmarks(List<Query> constraints) {
    constraints.forEach(this::visit);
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
