package org.verisim.realism.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.realism.metrics.Histogram;

/**
 * Splits samples into groups that look alike, in structure and size.
 *
 * <p>Source: bisecting k-means (Steinbach et al. 2000) on the square roots of the shares of
 * neighbourhood shapes, hashed to a fixed width. Invariant: no group is smaller than asked, unless
 * all samples together are. Cost: the samples times the logarithm of the groups.
 */
public final class SampleClustering {
  private static final int WIDTH = 256;
  private static final int RANGE = 2;
  private static final int STARTS = 6;
  private static final int ROUNDS = 8;

  /** What a factor of e in size counts for, where shapes with nothing in common count 2.4. */
  private static final double SIZE_WEIGHT = 0.7;

  private final List<double[]> points;
  private final SplittableRandom random;
  private final Progress progress;

  public SampleClustering(List<Graph> samples, SplittableRandom random, Progress progress) {
    this.progress = progress;
    this.random = random;
    points = samples.stream().map(this::point).toList();
  }

  private double[] point(Graph sample) {
    double[] point = new double[WIDTH + 1];
    NeighbourhoodShapes refiner =
        new NeighbourhoodShapes(sample, NeighbourhoodShapes.Detail.COUNTS);
    long[] shapes = refiner.at(0);
    for (int range = 0; range <= RANGE; range++) {
      progress.checkCancelled();
      shapes = range == 0 ? shapes : refiner.refine(shapes);
      Histogram counts = Histogram.of(shapes);
      for (int i = 0; i < counts.distinct(); i++) {
        long shape = counts.valueAt(i);
        point[Math.floorMod(shape, WIDTH)] +=
            Long.signum(shape) * Math.sqrt((double) counts.countAt(i) / sample.size());
      }
    }
    point[WIDTH] = SIZE_WEIGHT * StrictMath.log(sample.size());
    return point;
  }

  /** Up to so many groups of the samples with these indexes, none smaller than the least. */
  public List<List<Integer>> split(List<Integer> members, int most, int least) {
    List<List<Integer>> groups = new ArrayList<>(List.of(members));
    while (groups.size() < most) {
      Optional<List<Integer>> widest =
          groups.stream()
              .filter(group -> group.size() >= 2 * least)
              .max(Comparator.comparingDouble(this::scatter));
      if (widest.isEmpty()) {
        break;
      }
      groups.remove(widest.get());
      groups.addAll(
          Stream.generate(() -> halve(widest.get(), least))
              .limit(STARTS)
              .min(Comparator.comparingDouble(two -> scatter(two.get(0)) + scatter(two.get(1))))
              .orElseThrow());
    }
    return groups;
  }

  private List<List<Integer>> halve(List<Integer> group, int least) {
    double[] first = points.get(group.get(random.nextInt(group.size())));
    double[] second = points.get(group.get(random.nextInt(group.size())));
    List<List<Integer>> halves = List.of();
    double[] leaning = new double[points.size()];
    for (int round = 0; round < ROUNDS; round++) {
      progress.checkCancelled();
      int nearerFirst = 0;
      for (int member : group) {
        leaning[member] =
            distance(points.get(member), first) - distance(points.get(member), second);
        nearerFirst += leaning[member] < 0 ? 1 : 0;
      }
      List<Integer> sorted =
          group.stream().sorted(Comparator.comparingDouble(i -> leaning[i])).toList();
      int cut = Math.max(least, Math.min(group.size() - least, nearerFirst));
      halves = List.of(sorted.subList(0, cut), sorted.subList(cut, sorted.size()));
      first = centre(halves.get(0));
      second = centre(halves.get(1));
    }
    return halves;
  }

  private double scatter(List<Integer> group) {
    double[] centre = centre(group);
    return group.stream().mapToDouble(member -> distance(points.get(member), centre)).sum();
  }

  private double[] centre(List<Integer> group) {
    double[] centre = new double[WIDTH + 1];
    for (int member : group) {
      double[] point = points.get(member);
      for (int i = 0; i <= WIDTH; i++) {
        centre[i] += point[i] / group.size();
      }
    }
    return centre;
  }

  private static double distance(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i <= WIDTH; i++) {
      sum += (first[i] - second[i]) * (first[i] - second[i]);
    }
    return sum;
  }
}
