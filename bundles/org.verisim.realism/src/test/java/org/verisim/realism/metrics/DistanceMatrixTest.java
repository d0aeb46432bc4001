package org.verisim.realism.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.realism.metrics.MultidimensionalScaling.Point;

class DistanceMatrixTest {
  @Test
  void theMedoidIsTheMiddleItemNotTheMean() {
    assertEquals(3, onALine(List.of(0, 100, 1, 2, 3)).medoid());
  }

  @Test
  void theThresholdLeavesOutTheLoneliestThreePercent() {
    // The gap before the square of i is 2i - 1, and the 97th of the 100 squares has i = 96.
    List<Integer> squares = IntStream.range(0, 100).mapToObj(i -> i * i).toList();
    assertEquals(191, onALine(squares).threshold());
  }

  @Test
  void scalingRecoversPointsOfAPlane() {
    SplittableRandom random = new SplittableRandom(3);
    assertRecovered(
        Stream.generate(() -> new Point(random.nextDouble(5), random.nextDouble()))
            .limit(150)
            .toList());
  }

  @Test
  void scalingRecoversACircleALineAndOnePlace() {
    assertRecovered(
        IntStream.range(0, 60)
            .mapToObj(i -> new Point(Math.cos(i * Math.PI / 30), Math.sin(i * Math.PI / 30)))
            .toList());
    assertRecovered(List.of(new Point(0, 0), new Point(3, 4)));
    assertRecovered(Collections.nCopies(50, new Point(1, 1)));
  }

  private static void assertRecovered(List<Point> points) {
    List<Point> scaled =
        MultidimensionalScaling.toPlane(
            DistanceMatrix.of(points, DistanceMatrixTest::euclidean, Progress.NONE));
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(
            euclidean(points.get(i), points.get(j)), euclidean(scaled.get(i), scaled.get(j)), 1e-7);
      }
    }
  }

  private static double euclidean(Point first, Point second) {
    return Math.hypot(first.x() - second.x(), first.y() - second.y());
  }

  private static DistanceMatrix onALine(List<Integer> places) {
    return DistanceMatrix.of(places, (first, second) -> Math.abs(first - second), Progress.NONE);
  }
}
