package org.verisim.digraph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LinkDirectionsTest {
  @Test
  void crowdedTableAgreesWithAHashSet() {
    SplittableRandom random = new SplittableRandom(1);
    LinkDirections links = new LinkDirections(30);
    Set<List<Integer>> expected = new HashSet<>();
    for (int step = 0; step < 50_000; step++) {
      int source = random.nextInt(9);
      int target = (source + 1 + random.nextInt(8)) % 9;
      List<Integer> edge = List.of(source, target);
      assertEquals(expected.contains(edge), links.has(source, target));
      if (expected.remove(edge)) {
        links.remove(source, target);
      } else if (expected.size() < 30) {
        assertEquals(expected.add(edge), links.add(source, target));
      }
    }
  }
}
