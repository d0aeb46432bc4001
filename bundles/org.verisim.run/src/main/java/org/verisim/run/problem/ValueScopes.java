package org.verisim.run.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.run.spec.ScopeCount;
import org.verisim.run.spec.ValueScope;
import org.verisim.run.spec.ValueScope.Sort;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;

/**
 * Applies {@code #int}, {@code #real} and {@code #string} to the attributes that a problem sets.
 */
final class ValueScopes {
  private final Problem problem;
  private final Progress progress;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<ValueCount> counts = new ArrayList<>();

  /** A list narrows the attributes' types, so the problem's schema must be the task's own. */
  ValueScopes(List<ValueScope> scopes, Problem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    for (ValueScope scope : scopes) {
      if (scope instanceof ValueScope.Listed listed) {
        narrow(listed);
      } else {
        count((ValueScope.Counted) scope);
      }
    }
  }

  List<Constraint> constraints() {
    return constraints;
  }

  List<ValueCount> counts() {
    return counts;
  }

  private void narrow(ValueScope.Listed scope) {
    String name = name(scope.sort());
    if (scope.values().isEmpty()) {
      progress.report(Diagnostic.note(scope.location(), name + " lists no value, so any will do"));
      return;
    }
    Set<Object> allowed = new LinkedHashSet<>(scope.values());
    for (Object given : given(scope.sort())) {
      if (allowed.add(given) && !scope.additional()) {
        throw clash(scope, "the partial model has the value '" + given + "'; list it, or write +=");
      }
    }
    for (Attribute attribute : attributes(scope.sort())) {
      List<Object> fitting = allowed.stream().filter(attribute.type()::allows).toList();
      if (fitting.isEmpty()) {
        progress.report(
            Diagnostic.warning(
                scope.location(),
                "no listed value suits " + attribute + ", which gets others; list one that does"));
        continue;
      }
      attribute.narrowTo(fitting);
      Object unset = attribute.defaultValue();
      if (unset != null && !fitting.contains(unset)) {
        constraints.add(ValueRules.forbid(attribute, unset, name, scope.location()));
      }
    }
  }

  private void count(ValueScope.Counted scope) {
    Set<Object> given = given(scope.sort());
    ScopeCount total = scope.count().inTotal(given.size());
    List<Attribute> attributes = attributes(scope.sort());
    if (given.size() > total.max()) {
      throw clash(scope, "the partial model has " + given.size() + " such values; allow more");
    }
    if (attributes.isEmpty()) {
      if (total.min() > given.size()) {
        throw clash(scope, "no attribute takes such values; remove this scope");
      }
      return;
    }
    String name = name(scope.sort());
    Bounds bounds = new Bounds(total.min(), total.max());
    Pattern values = ValueRules.valuesOf(attributes, name, scope.location());
    CostFunction number =
        new CostFunction(List.of(new CostFunction.Part(values, 1)), scope.location());
    Optional<Constraint> ceiling =
        total.max() == ScopeCount.UNLIMITED
            ? Optional.empty()
            : Optional.of(CostLimit.atMost(number, total.max(), name + " = " + bounds, problem));
    counts.add(new ValueCount(values, bounds, attributes, List.copyOf(given), ceiling));
    ceiling.ifPresent(constraints::add);
  }

  private static UnsatisfiableException clash(ValueScope scope, String why) {
    return new UnsatisfiableException(
        List.of(Diagnostic.error(scope.location(), name(scope.sort()) + " cannot hold: " + why)));
  }

  private List<Attribute> attributes(Sort sort) {
    return problem.schema().attributes().stream()
        .filter(
            attribute -> isOf(sort, attribute) && !problem.excludedFeatures().contains(attribute))
        .filter(
            attribute -> problem.excludedTypes().stream().noneMatch(attribute.owner()::conformsTo))
        .toList();
  }

  /** The values that the start model fixes. */
  private Set<Object> given(Sort sort) {
    Set<Object> values = new LinkedHashSet<>();
    Graph start = problem.start();
    for (int node = 0; start != null && node < start.size(); node++) {
      for (Attribute attribute : start.typeOf(node).attributes()) {
        if (isOf(sort, attribute) && start.isSet(node, attribute)) {
          values.addAll(start.values(node, attribute));
        }
      }
    }
    return values;
  }

  private static boolean isOf(Sort sort, Attribute attribute) {
    ValueKind kind =
        switch (sort) {
          case INT -> ValueKind.INTEGER;
          case REAL -> ValueKind.REAL;
          case STRING -> ValueKind.STRING;
        };
    return attribute.type().kind() == kind && !attribute.isDerived();
  }

  private static String name(Sort sort) {
    return "#" + sort.name().toLowerCase(Locale.ROOT);
  }
}
