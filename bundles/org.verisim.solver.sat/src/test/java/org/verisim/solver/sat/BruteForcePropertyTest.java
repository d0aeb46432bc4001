package org.verisim.solver.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.ModelEnumeration;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/** Compares the solvers with a list of all graphs, on tiny random problems. */
class BruteForcePropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 80);

  private static final List<TinyProblem> PROBLEMS =
      LongStream.range(0, SEEDS).mapToObj(TinyProblem::of).toList();

  @Test
  void problemsAreOfBothSorts() {
    long solvable = PROBLEMS.stream().filter(tiny -> !tiny.models.isEmpty()).count();
    assertTrue(solvable > SEEDS / 5 && solvable < SEEDS * 4 / 5, solvable + " are solvable");
  }

  @Test
  void satFindsAModelOrAProof() {
    PROBLEMS.forEach(
        tiny -> assertDecides(tiny, () -> new SatSolver(tiny.problem, new PlainValues())));
  }

  @Test
  void autoFindsAModelOrAProof() {
    ValueSource values = new PlainValues();
    for (TinyProblem tiny : PROBLEMS) {
      assertDecides(
          tiny,
          () ->
              new AutoSolver(
                  tiny.problem,
                  values,
                  (it, progress) -> new GrowthSolver(it, values, progress),
                  Progress.NONE));
    }
  }

  @Test
  void everyClashIsRealAndMinimal() {
    for (TinyProblem tiny : PROBLEMS) {
      Optional<List<DroppableRule>> clash =
          new UnsatProver(tiny.problem, Progress.NONE).exhaustively().clash();
      assertEquals(tiny.models.isEmpty(), clash.isPresent(), tiny::toString);
      for (List<DroppableRule> rules : clash.stream().toList()) {
        assertFalse(tiny.allows(rules), tiny::toString);
        for (DroppableRule dropped : rules) {
          List<DroppableRule> rest = rules.stream().filter(rule -> !rule.equals(dropped)).toList();
          // Only without the size scope can the witness be larger than brute force looks.
          boolean isSize =
              dropped instanceof DroppableRule.Size size && size.scope().type() == null;
          assertTrue(
              isSize || tiny.allows(rest),
              () ->
                  dropped.name()
                      + " is needless in "
                      + rules.stream().map(DroppableRule::name).toList()
                      + tiny);
        }
      }
    }
  }

  @Test
  void censusListsEveryModelOnce() {
    for (TinyProblem tiny : PROBLEMS) {
      if (tiny.models.size() < 100) {
        ModelEnumeration census =
            new SatSolver(tiny.problem, new PlainValues()).census(1000, Progress.NONE);
        assertTrue(census.complete(), tiny::toString);
        assertEquals(
            tiny.models.stream().sorted().toList(),
            census.models().stream().map(TinyProblem::canonical).sorted().toList(),
            tiny::toString);
      }
    }
  }

  private static void assertDecides(TinyProblem tiny, Supplier<Solver> solver) {
    if (tiny.models.isEmpty()) {
      assertThrows(
          UnsatisfiableException.class, () -> solver.get().solve(1, Progress.NONE), tiny::toString);
    } else {
      SearchOutcome outcome = solver.get().solve(1, Progress.NONE);
      Graph model = assertInstanceOf(SearchOutcome.Found.class, outcome, tiny::toString).model();
      assertTrue(tiny.isModel(model), () -> tiny + RandomEdits.describe(model));
    }
  }
}
