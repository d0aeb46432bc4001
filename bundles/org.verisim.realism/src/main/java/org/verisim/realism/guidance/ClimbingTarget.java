package org.verisim.realism.guidance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.realism.learning.SampleClustering;
import org.verisim.realism.metrics.DistanceMatrix;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.realism.profile.Profile;

/**
 * What the paper's generator climbs towards.
 *
 * @param sizes the numbers of nodes of the samples that it stands for
 * @param samples how many it stands for
 */
public record ClimbingTarget(MetricTargets measured, List<Integer> sizes, int samples) {
  /** A medoid is sought among so many samples of a cluster, at even steps. */
  private static final int MOST_COMPARED = 500;

  /** The medoid of each of up to so many clusters of the samples. */
  public static List<ClimbingTarget> medoids(
      List<Graph> samples,
      List<MetricTargets> measured,
      WeightedDistance metric,
      int clusters,
      Progress progress) {
    List<ClimbingTarget> medoids = new ArrayList<>();
    List<Integer> all = IntStream.range(0, samples.size()).boxed().toList();
    for (List<Integer> members :
        new SampleClustering(samples, new SplittableRandom(0), progress).split(all, clusters, 1)) {
      int compared = Math.min(MOST_COMPARED, members.size());
      List<MetricTargets> candidates =
          IntStream.range(0, compared)
              .mapToObj(
                  i -> measured.get(members.get((int) ((long) i * members.size() / compared))))
              .toList();
      medoids.add(
          new ClimbingTarget(
              candidates.get(DistanceMatrix.of(candidates, metric::between, progress).medoid()),
              members.stream().map(member -> samples.get(member).size()).toList(),
              members.size()));
    }
    return medoids;
  }

  /** A profile holds no single model, so its families stand in: all pooled, or each by itself. */
  public static List<ClimbingTarget> of(Profile profile, boolean each) {
    if (!each) {
      return List.of(of(MetricTargets.pool(profile.families()), profile.styles()));
    }
    return profile.styles().stream()
        .collect(Collectors.groupingBy(Profile.Style::family, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(family -> of(profile.families().get(family.getKey()), family.getValue()))
        .toList();
  }

  private static ClimbingTarget of(MetricTargets measured, List<Profile.Style> styles) {
    return new ClimbingTarget(
        measured,
        styles.stream().flatMap(style -> style.sizes().stream()).toList(),
        styles.stream().mapToInt(Profile.Style::samples).sum());
  }
}
