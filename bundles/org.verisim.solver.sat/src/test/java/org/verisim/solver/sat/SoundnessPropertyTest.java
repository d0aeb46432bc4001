package org.verisim.solver.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.query.batch.BrokenRule;
import org.verisim.query.batch.ModelChecker;
import org.verisim.query.testing.RandomEdits;
import org.verisim.query.testing.RandomPatterns;
import org.verisim.query.testing.RandomSchemas;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * Draws a large random model with numbers and strings, and writes a problem that it solves: every
 * random pattern without a match becomes a constraint. No proof may then succeed.
 */
class SoundnessPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 60);

  @Test
  void noProofRefutesAProblemThatHasAModel() {
    int tried = 0;
    for (int seed = 0; tried < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Schema schema = RandomSchemas.next(random);
      boolean small = seed % 2 == 0;
      Graph model = randomModel(schema, small ? 4 : 14, random);
      if (model.size() < 3 || !new ModelChecker(List.of()).isValid(model, Progress.NONE)) {
        continue;
      }
      tried++;
      RandomPatterns patterns = new RandomPatterns(schema, random);
      Problem problem = solvedBy(model, patterns);
      UnsatProver prover = new UnsatProver(problem, Progress.NONE);
      String name = "seed " + seed + "\n" + patterns + RandomEdits.describe(model);
      assertEquals(
          Optional.empty(),
          (small ? prover.exhaustively() : prover)
              .clash()
              .map(all -> all.stream().map(DroppableRule::name).toList()),
          name);
      assertTrue(
          prover.impossibleClasses().stream().allMatch(type -> model.directCount(type) == 0), name);
    }
  }

  private static Problem solvedBy(Graph model, RandomPatterns patterns) {
    BatchEvaluator evaluator = new BatchEvaluator(model);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      Pattern pattern = patterns.next();
      // Demanding what is there tests the witnesses, as forbidding what is not tests the rest.
      List<Term> any = pattern.parameters().stream().<Term>map(it -> it).toList();
      Pattern absent =
          new Pattern(
              "no " + pattern,
              List.of(),
              List.of(List.of(new Literal.Not(pattern, any))),
              Location.NOWHERE);
      constraints.add(new Constraint(evaluator.hasMatch(pattern) ? absent : pattern, ""));
    }
    List<TypeScopeBound> scopes =
        new ArrayList<>(
            List.of(new TypeScopeBound(null, Bounds.exactly(model.size()), Location.NOWHERE)));
    model
        .schema()
        .types()
        .forEach(
            type ->
                scopes.add(
                    new TypeScopeBound(type, Bounds.exactly(model.count(type)), Location.NOWHERE)));
    return new Problem(
        model.schema(), constraints, model.typeOf(0), scopes, Set.of(), Set.of(), null);
  }

  private static Graph randomModel(Schema schema, int size, SplittableRandom random) {
    Graph graph = new Graph(schema);
    graph.addNode(schema.types().get(0));
    for (int i = 0; i < 10 * size && graph.size() < size; i++) {
      int parent = random.nextInt(graph.size());
      Reference reference = schema.references().get(random.nextInt(schema.references().size()));
      List<NodeType> classes = reference.target().concreteSubtypes();
      if (reference.isContainment()
          && graph.isInstance(parent, reference.owner())
          && graph.degree(parent, reference) < reference.bounds().upper()) {
        graph.link(parent, reference, graph.addNode(classes.get(random.nextInt(classes.size()))));
      }
    }
    ModelChecker checker = new ModelChecker(List.of());
    for (int i = 0; i < 20 * size; i++) {
      long before = faults(checker, graph);
      long mark = graph.mark();
      RandomEdits.edit(graph, 0, random);
      if (faults(checker, graph) > before) {
        graph.undoTo(mark);
      }
    }
    return graph;
  }

  private static long faults(ModelChecker checker, Graph graph) {
    return checker.check(graph, Progress.NONE).stream().mapToLong(BrokenRule::count).sum();
  }
}
