package org.verisim.query.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.graph.Graph;

class UndoPropertyTest {
  @Test
  void undoRestoresTheGraphWithItsOrder() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = RandomEdits.graph(RandomSchemas.next(random), 5, 20, random);
      Deque<Map.Entry<Long, String>> marks = new ArrayDeque<>();
      for (int round = 0; round < 30; round++) {
        marks.push(Map.entry(graph.mark(), snapshot(graph)));
        for (int i = random.nextInt(12); i > 0; i--) {
          RandomEdits.editOrDelete(graph, 8, random);
        }
        while (!marks.isEmpty() && random.nextBoolean()) {
          Map.Entry<Long, String> mark = marks.pop();
          graph.undoTo(mark.getKey());
          assertEquals(mark.getValue(), snapshot(graph), "seed " + seed);
        }
      }
    }
  }

  private static String snapshot(Graph graph) {
    return RandomEdits.describe(graph)
        + graph.schema().types().stream()
            .map(
                type ->
                    IntStream.range(0, graph.count(type))
                        .mapToObj(i -> graph.instance(type, i))
                        .toList())
            .toList();
  }
}
