package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.solver.testing.Problems.VALUES;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.testing.ModelOracle;
import org.verisim.solver.testing.RandomProblem;

/**
 * Growth alone, on problems that are known to have a model. The default solver is tested beside
 * SAT.
 */
class GrowthPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 200);

  @Test
  void growthFindsNineteenInTwentyPlantedModelsAndNeverAWrongOne() {
    List<Integer> missed = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomProblem planted = RandomProblem.planted(seed);
      // Counting must not refuse it either, which would throw.
      SearchOutcome outcome =
          new GrowthSolver(planted.problem(), VALUES, Progress.NONE).solve(seed, Progress.NONE);
      if (outcome instanceof SearchOutcome.Found found) {
        assertEquals(
            List.of(),
            ModelOracle.faults(planted.problem(), found.model()),
            () -> planted + RandomEdits.describe(found.model()));
      } else {
        missed.add(seed);
      }
    }

    assertTrue(missed.size() <= 0.05 * SEEDS, "missed " + missed);
  }
}
