package org.verisim.realism.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class HistogramTest {
  @Test
  void ksAgreesWithAStatisticsLibrary() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      long[] first = random.longs(random.nextInt(2, 30), 0, 8).toArray();
      long[] second = random.longs(random.nextInt(2, 30), 2, 12).toArray();
      double expected =
          new KolmogorovSmirnovTest()
              .kolmogorovSmirnovStatistic(
                  Arrays.stream(first).asDoubleStream().toArray(),
                  Arrays.stream(second).asDoubleStream().toArray());
      assertEquals(expected, Histogram.of(first).ks(Histogram.of(second)), 1e-12);
    }
  }

  @Test
  void manhattanSumsTheDifferencesOfShares() {
    // Shares (1/2, 1/2, 0) against (1/4, 1/4, 1/2).
    assertEquals(1.0, Histogram.of(1, 2).manhattan(Histogram.of(1, 2, 3, 3)));
    assertEquals(2.0, Histogram.of(1).manhattan(Histogram.of(2)));
    assertEquals(0.0, Histogram.of(1, 2).manhattan(Histogram.of(2, 1, 1, 2)));
  }

  @Test
  void movingTheLastOccurrenceForgetsItsValue() {
    Histogram histogram = Histogram.of(1, 5, 5);
    histogram.move(1, 7);
    assertEquals(Histogram.of(5, 5, 7), histogram);
    assertThrows(IllegalArgumentException.class, () -> histogram.add(1, -1));
  }
}
