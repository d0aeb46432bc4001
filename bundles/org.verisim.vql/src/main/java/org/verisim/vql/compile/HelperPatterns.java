package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.verisim.base.Location;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/**
 * The patterns that nobody wrote: a path or a closure made callable, so that it can be negated,
 * aggregated or closed. Each is made once, so that the evaluators share its matches.
 */
final class HelperPatterns {
  private static final Term.Variable SOURCE = new Term.Variable("source");
  private static final Term.Variable TARGET = new Term.Variable("target");

  private final Schema schema;
  private final Map<FeaturePath, TypedPattern> routes = new HashMap<>();
  private final Map<Pattern, TypedPattern> transitive = new HashMap<>();
  private final Map<Pattern, TypedPattern> reflexive = new HashMap<>();

  HelperPatterns(Schema schema) {
    this.schema = schema;
  }

  /** A route that starts at a class, or else at a data type with listed values. */
  TypedPattern of(FeaturePath route, Location location) {
    return routes.computeIfAbsent(
        route,
        key -> {
          List<Term.Variable> parameters =
              route.steps().isEmpty() ? List.of(SOURCE) : List.of(SOURCE, TARGET);
          return new TypedPattern(
              new Pattern(route.name(), parameters, bodies(route), location), route.types());
        });
  }

  private List<List<Literal>> bodies(FeaturePath route) {
    if (!route.steps().isEmpty()) {
      int[] made = {0};
      return List.of(
          route.literals(SOURCE, TARGET, label -> new Term.Variable(label + "#" + made[0]++)));
    }
    if (route.start() instanceof VariableType.Data data) {
      return List.of(List.of(new Literal.OneOf(data.dataType().choices(), SOURCE)));
    }
    return classesOf(route.start())
        .map(type -> List.<Literal>of(new Literal.IsType(type, SOURCE)))
        .toList();
  }

  private Stream<NodeType> classesOf(VariableType type) {
    NodeType declared = ((VariableType.Node) type).nodeType();
    return declared != null
        ? Stream.of(declared)
        : schema.types().stream().filter(each -> each.supertypes().isEmpty());
  }

  /** One or more steps; with {@code orNone}, also each object of the first parameter's class. */
  TypedPattern closure(TypedPattern step, boolean orNone) {
    return (orNone ? reflexive : transitive)
        .computeIfAbsent(
            step.pattern(),
            pattern -> {
              List<List<Literal>> bodies = new ArrayList<>();
              if (orNone) {
                classesOf(step.types().get(0))
                    .forEach(
                        type ->
                            bodies.add(
                                List.of(
                                    new Literal.IsType(type, SOURCE),
                                    new Literal.Equal(SOURCE, TARGET))));
              }
              bodies.add(List.of(new Literal.Closure(pattern, SOURCE, TARGET)));
              String name = pattern.name() + (orNone ? "*" : "+");
              return new TypedPattern(
                  new Pattern(name, List.of(SOURCE, TARGET), bodies, pattern.location()),
                  orNone
                      ? List.of(step.types().get(0), new VariableType.Node(null))
                      : step.types());
            });
  }
}
