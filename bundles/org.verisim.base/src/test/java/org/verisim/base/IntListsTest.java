package org.verisim.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntListsTest {
  @Test
  void holdsWhatPlainListsHoldAfterAnyEdits() {
    SplittableRandom random = new SplittableRandom(1);
    IntLists lists = new IntLists();
    List<List<Integer>> plain = new ArrayList<>();
    for (int step = 0; step < 20_000; step++) {
      if (step % 1000 == 0) {
        assertEquals(plain.size(), lists.append(1));
        plain.add(new ArrayList<>());
        lists.reserve(1.5);
      }
      int list = random.nextInt(plain.size());
      List<Integer> expected = plain.get(list);
      if (expected.isEmpty() || random.nextInt(100) < 40 + 20 * (step / 2500 % 2)) {
        int index = random.nextInt(expected.size() + 1);
        int item = random.nextInt(50);
        expected.add(index, item);
        lists.insert(list, index, item);
      } else {
        int index = random.nextInt(expected.size());
        expected.remove(index);
        lists.remove(list, index);
      }
      assertEquals(expected.lastIndexOf(7), lists.lastIndexOf(list, 7));
    }
    IntLists copy = new IntLists();
    copy.copyFrom(lists);
    for (int list = 0; list < plain.size(); list++) {
      int number = list;
      assertEquals(
          plain.get(list),
          IntStream.range(0, copy.size(list)).mapToObj(i -> copy.get(number, i)).toList());
    }
  }
}
