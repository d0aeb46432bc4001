package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.solver.testing.Problems.VALUES;
import static org.verisim.solver.testing.Problems.X;
import static org.verisim.solver.testing.Problems.Y;
import static org.verisim.solver.testing.Problems.apply;
import static org.verisim.solver.testing.Problems.problem;
import static org.verisim.solver.testing.Problems.size;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.query.Constraint;
import org.verisim.query.Operator;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.ValueSource;
import org.verisim.solver.testing.ModelOracle;
import org.verisim.solver.values.GroupSearch;
import org.verisim.solver.values.ModelQuantity;
import org.verisim.solver.values.ValueCondition;

/** A search asks whether to stop after little work, wherever that work is. */
class CancellationTest extends DiskFixture {
  @Test
  void searchThatIsCutShortAnywhereLeavesAConsistentModel() {
    List<Constraint> constraints = List.of(oneSided(), apart(), wrongTotal());
    GrowthSolver solver =
        new GrowthSolver(problem(schema, constraints, size(5000)), VALUES, Progress.NONE);
    for (int questions = 5; questions < 400; questions += 13) {
      Countdown progress = new Countdown(questions);
      Graph best =
          assertInstanceOf(SearchOutcome.NotFound.class, solver.solve(questions, progress))
              .bestEffort();
      assertEquals(
          List.of(),
          ModelOracle.faults(problem(schema, constraints), Objects.requireNonNull(best)));
      assertEquals(-1, progress.left, "it went on after the answer");
    }
  }

  @Test
  void largeStartModelIsNotCompletedOnceCancelled() {
    Graph start = new Graph(schema);
    start.link(start.addNode(disk), top, start.addNode(folder));
    for (int i = 0; i < 5000; i++) {
      start.link(1, items, start.addNode(file));
    }
    AtomicInteger drawn = new AtomicInteger();
    ValueSource counting =
        new ValueSource() {
          @Override
          public @Nullable Object plausible(Attribute attribute, SplittableRandom random) {
            drawn.incrementAndGet();
            return VALUES.plausible(attribute, random);
          }

          @Override
          public @Nullable Object unique(Attribute attribute, int serial, SplittableRandom random) {
            return plausible(attribute, random);
          }
        };
    Problem problem = new Problem(schema, List.of(), disk, List.of(), Set.of(), Set.of(), start);
    assertInstanceOf(
        SearchOutcome.NotFound.class,
        new GrowthSolver(problem, counting, Progress.NONE).solve(0, new Countdown(2)));
    assertTrue(drawn.get() < 100, drawn + " values were drawn");
  }

  @Test
  void propagationThatCreepsIsCancelled() {
    Graph graph = new Graph(schema);
    int node = graph.addNode(file);
    List<ModelQuantity.Cell> cells =
        List.of(new ModelQuantity.Cell(node, bytes, 0), new ModelQuantity.Cell(node, blocks, 0));
    Map<String, ModelQuantity> named = Map.of(X.name(), cells.get(0), Y.name(), cells.get(1));
    List<ValueCondition> eachBelowTheOther =
        List.of(
            new ValueCondition(apply(Operator.LESS, X, Y), named, true),
            new ValueCondition(apply(Operator.LESS, Y, X), named, true));
    QueryEngine engine = new QueryEngine(graph, Progress.NONE);
    assertThrows(
        CancelledException.class,
        () ->
            GroupSearch.solve(
                engine,
                new SplittableRandom(0),
                SearchBudget.DEFAULT.values(),
                new Countdown(3),
                cells,
                eachBelowTheOther));
  }

  /** Says no so many times, and then yes. */
  private static final class Countdown implements Progress {
    private int left;

    Countdown(int left) {
      this.left = left;
    }

    @Override
    public boolean isCancelled() {
      return --left < 0;
    }
  }
}
