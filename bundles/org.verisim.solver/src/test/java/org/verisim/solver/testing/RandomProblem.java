package org.verisim.solver.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.query.batch.ModelChecker;
import org.verisim.query.testing.RandomEdits;
import org.verisim.query.testing.RandomPatterns;
import org.verisim.query.testing.RandomSchemas;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * A random problem with constraints, scopes, a root class, exclusions and perhaps a start model.
 *
 * @param sample a graph that keeps the schema and all of the problem, but for unplanted constraints
 */
public record RandomProblem(Problem problem, Graph sample, String description) {
  /** Its constraints are random patterns that are true of the sample, so that is a model. */
  public static RandomProblem planted(long seed) {
    return draw(seed, true);
  }

  /** Its constraints are drawn without a look at the sample, so it may have no model. */
  public static RandomProblem blind(long seed) {
    return draw(seed, false);
  }

  /** A list of values that keeps the attribute's bounds. */
  public static List<Object> values(Attribute attribute, SplittableRandom random) {
    Bounds bounds = attribute.bounds();
    int draws = Math.max(bounds.lower(), Math.min(bounds.upper(), random.nextInt(4)));
    return Stream.generate(() -> RandomModels.pick(RandomSchemas.values(attribute.type()), random))
        .limit(draws)
        .distinct()
        .toList();
  }

  @Override
  public String toString() {
    return description;
  }

  private static RandomProblem draw(long seed, boolean planted) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph sample;
    do {
      sample = RandomModels.draw(RandomSchemas.next(random), random.nextInt(3, 13), random);
    } while (sample.size() < 3 || !new ModelChecker(List.of()).isValid(sample, Progress.NONE));
    Schema schema = sample.schema();
    RandomPatterns patterns = new RandomPatterns(schema, random);
    List<Constraint> constraints =
        planted
            ? trueOf(sample, patterns, random)
            : Stream.generate(patterns::next)
                .limit(4)
                .skip(2)
                .map(pattern -> new Constraint(pattern, ""))
                .toList();
    Graph start = random.nextInt(3) == 0 ? partOf(sample, random) : null;
    NodeType root =
        start == null
            ? RandomModels.pick(
                schema.types().stream().filter(sample.typeOf(0)::conformsTo).toList(), random)
            : start.typeOf(0);
    Problem problem =
        new Problem(schema, constraints, root, scopes(sample, random), Set.of(), Set.of(), start);
    problem = withExclusions(problem, sample, random);
    String description =
        String.join(
            "\n",
            (planted ? "planted " : "blind ")
                + seed
                + " under "
                + root
                + " "
                + problem.scopes()
                + " without "
                + problem.excludedTypes()
                + problem.excludedFeatures(),
            constraints.stream().map(Constraint::name).toList().toString(),
            patterns.toString(),
            start == null ? "no start" : RandomEdits.describe(start),
            RandomEdits.describe(sample));
    return new RandomProblem(problem, sample, description);
  }

  /** Forbids what the sample lacks, and now and then demands what it has. */
  private static List<Constraint> trueOf(
      Graph sample, RandomPatterns patterns, SplittableRandom random) {
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Pattern pattern = patterns.next();
      if (!new BatchEvaluator(sample).hasMatch(pattern)) {
        constraints.add(new Constraint(pattern, ""));
      } else if (random.nextInt(3) == 0) {
        Literal absent = new Literal.Not(pattern, List.copyOf(pattern.parameters()));
        constraints.add(
            new Constraint(
                new Pattern("no " + pattern, List.of(), List.of(List.of(absent)), Location.NOWHERE),
                ""));
      }
    }
    return constraints;
  }

  private static List<TypeScopeBound> scopes(Graph sample, SplittableRandom random) {
    List<TypeScopeBound> scopes = new ArrayList<>();
    scopes.add(
        Problems.scope(
            null,
            Math.max(3, sample.size() - random.nextInt(4)),
            sample.size() + random.nextInt(4)));
    if (random.nextInt(3) == 0) {
      NodeType type = RandomModels.pick(sample.schema().types(), random);
      scopes.add(
          Problems.scope(
              type,
              Math.max(0, sample.count(type) - random.nextInt(2)),
              sample.count(type) + random.nextInt(2)));
    }
    return scopes;
  }

  /** The first nodes, less some of their cross-links and values. */
  private static Graph partOf(Graph sample, SplittableRandom random) {
    Graph part = sample.copy();
    int kept = random.nextInt(1, sample.size());
    IntStream.range(kept, sample.size()).forEach(part::deleteNode);
    for (int node = 0; node < kept; node++) {
      for (Reference reference : part.typeOf(node).references()) {
        if (reference.isCross() && part.degree(node, reference) > 0 && random.nextBoolean()) {
          part.unlink(node, reference, part.target(node, reference, 0));
        }
      }
      for (Attribute attribute : part.typeOf(node).attributes()) {
        if (random.nextBoolean()) {
          part.setValue(node, attribute, null);
        }
      }
    }
    return part.withoutGaps();
  }

  /** Excludes, half of the time, each class and feature that the sample can do without. */
  private static Problem withExclusions(Problem problem, Graph sample, SplittableRandom random) {
    Problem bare = problem.withConstraints(List.of());
    Set<NodeType> types = new LinkedHashSet<>();
    Set<Feature> features = new LinkedHashSet<>();
    for (NodeType type : problem.schema().types()) {
      if (random.nextBoolean()
          && ModelOracle.faults(excluding(bare, Set.of(type), Set.of()), sample).isEmpty()) {
        types.add(type);
      }
      for (Feature feature : type.features()) {
        if (feature.owner().equals(type)
            && random.nextBoolean()
            && ModelOracle.faults(excluding(bare, Set.of(), Set.of(feature)), sample).isEmpty()) {
          features.add(feature);
        }
      }
    }
    return excluding(problem, types, features);
  }

  private static Problem excluding(Problem problem, Set<NodeType> types, Set<Feature> features) {
    return new Problem(
        problem.schema(),
        problem.constraints(),
        problem.root(),
        problem.scopes(),
        types,
        features,
        problem.start());
  }
}
