package org.verisim.solver.sat;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.testing.ModelOracle;
import org.verisim.solver.testing.Problems;
import org.verisim.solver.testing.RandomProblem;

/** The default solver, on random problems that something else has shown to have a model. */
class CompletenessPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 300);

  @Test
  void autoFindsNinetyNineInAHundredPlantedModels() {
    List<RandomProblem> problems =
        LongStream.range(0, SEEDS).mapToObj(RandomProblem::planted).toList();
    problems.forEach(
        each ->
            assertEquals(
                List.of(), ModelOracle.faults(each.problem(), each.sample()), each::toString));
    assertFindsNearlyAll(problems);
  }

  @Test
  void autoFindsNinetyNineInAHundredOfTheBlindProblemsThatHaveAModel() {
    List<RandomProblem> problems =
        LongStream.range(-SEEDS / 2, 0)
            .mapToObj(RandomProblem::blind)
            .filter(CompletenessPropertyTest::hasModel)
            .toList();
    assertTrue(problems.size() > SEEDS / 6, "only " + problems.size() + " have a model");
    assertFindsNearlyAll(problems);
  }

  /**
   * By its sample, or by SAT at its full effort and with another seed; the oracle judges either.
   */
  private static boolean hasModel(RandomProblem random) {
    Problem problem = random.problem();
    try {
      return ModelOracle.faults(problem, random.sample()).isEmpty()
          || (new SatSolver(problem, Problems.VALUES).solve(1, Progress.NONE)
                  instanceof SearchOutcome.Found found
              && ModelOracle.faults(problem, found.model()).isEmpty());
    } catch (UnsatisfiableException proved) {
      return false;
    }
  }

  private static void assertFindsNearlyAll(List<RandomProblem> problems) {
    List<Predicate<Problem>> traits =
        List.of(
            problem -> problem.start() != null,
            problem -> !problem.excludedTypes().isEmpty(),
            problem -> !problem.excludedFeatures().isEmpty(),
            problem -> problem.root().concreteSubtypes().size() > 1);
    for (Predicate<Problem> trait : traits) {
      assertTrue(
          problems.stream().map(RandomProblem::problem).filter(trait).count()
              > problems.size() / 10,
          "too few have trait " + traits.indexOf(trait));
    }
    List<RandomProblem> missed = problems.stream().filter(problem -> !isSolved(problem)).toList();

    assertTrue(
        100 * missed.size() <= problems.size(),
        () -> "missed " + missed.size() + " of " + problems.size() + ": " + missed.get(0));
  }

  private static boolean isSolved(RandomProblem random) {
    Solver auto =
        new AutoSolver(
            random.problem(),
            Problems.VALUES,
            (problem, progress) -> new GrowthSolver(problem, Problems.VALUES, progress),
            Progress.NONE);
    if (assertDoesNotThrow(() -> auto.solve(0, Progress.NONE), random::toString)
        instanceof SearchOutcome.Found found) {
      assertEquals(
          List.of(),
          ModelOracle.faults(random.problem(), found.model()),
          () -> random + RandomEdits.describe(found.model()));
      return true;
    }
    return false;
  }
}
