package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verisim.base.Location;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.query.testing.BruteForce;
import org.verisim.query.testing.RandomPatterns;
import org.verisim.query.testing.RandomSchemas;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** A random problem of at most three objects, with what brute force knows of it. */
final class TinyProblem {
  private static final int MOST_GRAPHS = 1500;

  final Problem problem;
  final List<DroppableRule> rules;

  /** The valid models, each by its {@link #canonical} form. */
  final Set<String> models = new HashSet<>();

  private final Set<Set<DroppableRule>> satisfiable = new HashSet<>();
  private final String description;

  private TinyProblem(Schema schema, int size, SplittableRandom random, long seed) {
    RandomPatterns patterns = new RandomPatterns(schema, random);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Pattern pattern = patterns.next();
      if (random.nextInt(5) < (i < 2 ? 1 : 2)) {
        constraints.add(new Constraint(pattern, ""));
      }
    }
    List<TypeScopeBound> scopes =
        new ArrayList<>(
            List.of(
                new TypeScopeBound(
                    null, new Bounds(1 + random.nextInt(size), size), Location.NOWHERE)));
    NodeType type = schema.types().get(random.nextInt(schema.types().size()));
    if (random.nextInt(3) == 0) {
      int lower = random.nextInt(3);
      scopes.add(
          new TypeScopeBound(
              type,
              new Bounds(lower, random.nextBoolean() ? lower : Bounds.UNBOUNDED),
              Location.NOWHERE));
    }
    List<Feature> features = type.features();
    problem =
        new Problem(
            schema,
            constraints,
            schema.types().get(0),
            scopes,
            random.nextInt(8) == 0 ? Set.of(type) : Set.of(),
            random.nextInt(6) == 0 && !features.isEmpty()
                ? Set.of(features.get(random.nextInt(features.size())))
                : Set.of(),
            null);
    rules = DroppableRule.allOf(problem);
    description =
        "seed " + seed + ": " + rules.stream().map(DroppableRule::name).toList() + "\n" + patterns;
    AllGraphs.visit(schema, size, this::judge);
  }

  static TinyProblem of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Schema schema = RandomSchemas.enumerable(random);
    int[] graphs = new int[1];
    AllGraphs.visit(schema, 3, graph -> graphs[0]++);
    return new TinyProblem(schema, graphs[0] > MOST_GRAPHS ? 2 : 3, random, seed);
  }

  /** The lesser description of the two ways to number the root's descendants, without numbers. */
  static String canonical(Graph graph) {
    String plain = describe(graph, node -> node);
    String swapped = graph.size() < 3 ? plain : describe(graph, node -> (3 - node) % 3);
    return plain.compareTo(swapped) < 0 ? plain : swapped;
  }

  private static String describe(Graph graph, IntUnaryOperator order) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < graph.size(); i++) {
      int node = order.applyAsInt(i);
      text.append(graph.typeOf(node));
      for (Reference reference : graph.schema().references()) {
        IntStream.range(0, graph.size())
            .map(order)
            .forEach(other -> text.append(graph.hasLink(node, reference, other) ? '1' : '0'));
      }
      for (Attribute attribute : graph.schema().attributes()) {
        if (!attribute.type().kind().isNumeric()) {
          text.append(
              graph.values(node, attribute).stream().map(Object::toString).sorted().toList());
        }
      }
    }
    return text.toString();
  }

  /** Whether some graph within the size satisfies all these rules. */
  boolean allows(Collection<DroppableRule> some) {
    return satisfiable.stream().anyMatch(satisfied -> satisfied.containsAll(some));
  }

  boolean isModel(Graph graph) {
    return rules.stream().allMatch(rule -> AllGraphs.satisfies(graph, rule));
  }

  @Override
  public String toString() {
    return description;
  }

  private void judge(Graph graph) {
    BruteForce judge = new BruteForce(graph);
    Set<DroppableRule> satisfied =
        rules.stream()
            .filter(rule -> AllGraphs.satisfies(graph, rule, judge))
            .collect(Collectors.toSet());
    satisfiable.add(satisfied);
    if (satisfied.size() == rules.size()) {
      models.add(canonical(graph));
    }
  }
}
