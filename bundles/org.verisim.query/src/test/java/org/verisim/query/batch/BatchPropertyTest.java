package org.verisim.query.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.testing.BruteForce;
import org.verisim.query.testing.RandomEdits;
import org.verisim.query.testing.RandomPatterns;
import org.verisim.query.testing.RandomSchemas;

class BatchPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 400);

  @Test
  void agreesWithBruteForceWithAndWithoutIndexes() {
    Set<Class<?>> matchedKinds = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Schema schema = RandomSchemas.next(random);
      RandomPatterns patterns = new RandomPatterns(schema, random);
      Graph graph = RandomEdits.graph(schema, 6, 60, random);
      BruteForce judge = new BruteForce(graph);
      for (int i = 0; i < 8; i++) {
        Pattern pattern = patterns.next();
        Set<List<Object>> expected = judge.matches(pattern);
        String name = "seed " + seed + "\n";
        for (int cheap : new int[] {-1, BatchContext.CHEAP}) {
          List<List<Object>> found =
              new BatchEvaluator(new BatchContext(graph, Progress.NONE, cheap))
                  .all(shuffled(pattern, seed));
          assertEquals(
              expected, Set.copyOf(found), () -> name + patterns + RandomEdits.describe(graph));
          assertEquals(expected.size(), found.size(), name);
        }
        if (!expected.isEmpty() && pattern.bodies().size() == 1) {
          pattern.bodies().get(0).forEach(literal -> matchedKinds.add(literal.getClass()));
        }
      }
    }
    assertEquals(Set.of(Literal.class.getPermittedSubclasses()), matchedKinds);
  }

  private static Pattern shuffled(Pattern pattern, long seed) {
    List<List<Literal>> bodies = new ArrayList<>();
    for (List<Literal> body : pattern.bodies()) {
      bodies.add(new ArrayList<>(body));
      Collections.shuffle(bodies.get(bodies.size() - 1), new Random(seed));
    }
    return new Pattern(pattern.name(), pattern.parameters(), bodies, pattern.location());
  }
}
