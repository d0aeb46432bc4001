package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.testing.RandomEdits;
import org.verisim.query.testing.RandomPatterns;
import org.verisim.query.testing.RandomSchemas;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.testing.Problems;

class GrowthPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 120);
  private static final int STEPS = 150;

  @Test
  void whateverIsFoundForRandomConstraintsIsValid() {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Schema schema = RandomSchemas.next(random);
      RandomPatterns patterns = new RandomPatterns(schema, random);
      List<Constraint> constraints =
          Stream.generate(patterns::next)
              .limit(4)
              .skip(2)
              .map(pattern -> new Constraint(pattern, ""))
              .toList();
      Problem problem =
          Problems.problem(
              schema, constraints, new TypeScopeBound(null, new Bounds(3, 12), Location.NOWHERE));
      if (attempt(problem, seed, patterns) instanceof SearchOutcome.Found outcome) {
        Problems.assertValid(
            problem,
            outcome.model(),
            "seed " + seed + "\n" + patterns + RandomEdits.describe(outcome.model()));
        found++;
      }
    }
    assertTrue(found > SEEDS / 4, "found only " + found);
  }

  private static Progress cancelledAfter(int steps) {
    return new Progress() {
      private int asked;

      @Override
      public boolean isCancelled() {
        return ++asked > steps;
      }
    };
  }

  private static Object attempt(Problem problem, int seed, RandomPatterns patterns) {
    try {
      return new GrowthSolver(problem, Problems.VALUES, Progress.NONE)
          .solve(seed, cancelledAfter(STEPS));
    } catch (UnsatisfiableException refused) {
      return refused;
    } catch (RuntimeException bug) {
      throw new AssertionError("seed " + seed + "\n" + patterns, bug);
    }
  }
}
