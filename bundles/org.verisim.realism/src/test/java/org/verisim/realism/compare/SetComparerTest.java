package org.verisim.realism.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.realism.Towns;

class SetComparerTest {
  private final Towns towns = new Towns();
  private final SetComparer comparer =
      new SetComparer(towns.schema, List.of(), List.of(), List.of(2), 0);
  private final SampleSet real = randomTowns(1, 60, 0.2);

  @Test
  void twoDrawsOfOneProcessCannotBeToldApart() {
    SetComparison.Finding finding = compare(real, randomTowns(2, 60, 0.2)).findings().get(0);

    assertFalse(finding.detection().orElseThrow().beatsLuck());
    assertEquals(List.of(), finding.detection().orElseThrow().telltales());
    assertEquals(0, finding.copies().nearCopies());
  }

  @Test
  void tooManyChildrenGiveASetAway() {
    SetComparison comparison = compare(real, randomTowns(2, 30, 0.8));
    ClassifierScore detection = comparison.findings().get(0).detection().orElseThrow();

    assertTrue(detection.accuracy() > 0.95, "accuracy " + detection.accuracy());
    assertEquals("share of objects that are Person", detection.telltales().get(0).trait());
    assertEquals(0, metric(comparison, "nodeTypes").bySet().get(1).percentRealistic());
    assertTrue(metric(comparison, "outDegree").bySet().get(1).percentRealistic() > 80);
  }

  @Test
  void copiesAreRealisticButFoundOut() {
    SetComparison comparison =
        compare(real, new SampleSet("copies", real.samples().subList(0, 20)));

    assertEquals(100, metric(comparison, "mpc").bySet().get(1).percentRealistic());
    assertEquals(20, comparison.findings().get(0).copies().copies());
    assertTrue(comparison.findings().get(0).copies().isSuspect());
  }

  @Test
  void sizesGiveTheHandComputedFiguresOfThePaper() {
    MetricResult size = metric(compare(townsOf(2, 3, 6), townsOf(4, 9, 20)), "size");

    assertEquals(1, size.representative());
    assertEquals(3, size.threshold());
    assertEquals(List.of(1.0, 3.0, 14.0), size.bySet().get(1).minimalDistances());
    assertEquals(100 / 3.0, size.bySet().get(1).percentRealistic());
    assertEquals(8, size.bySet().get(1).toRepresentative().mean());
  }

  @Test
  void oneRealModelGivesDistancesButNoThresholdOrTest() {
    SetComparison comparison = compare(townsOf(2), townsOf(5));

    assertEquals(Double.NaN, metric(comparison, "size").threshold());
    assertEquals(3, metric(comparison, "size").bySet().get(1).toNearestReal().mean());
    assertTrue(comparison.findings().get(0).detection().isEmpty());
  }

  @Test
  void cancellingEndsTheComparison() {
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(CancelledException.class, () -> comparer.compare(real, List.of(real), cancelled));
  }

  private SetComparison compare(SampleSet first, SampleSet second) {
    return comparer.compare(first, List.of(second), Progress.NONE);
  }

  private static MetricResult metric(SetComparison comparison, String id) {
    return comparison.metrics().stream()
        .filter(m -> m.metric().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private SampleSet randomTowns(long seed, int count, double childShare) {
    SplittableRandom random = new SplittableRandom(seed);
    return new SampleSet(
        "towns",
        IntStream.range(0, count)
            .mapToObj(i -> new SampleModel(i + ".xmi", towns.randomTown(random, childShare, 2)))
            .toList());
  }

  private SampleSet townsOf(int... sizes) {
    return new SampleSet(
        "towns",
        IntStream.of(sizes)
            .mapToObj(size -> new SampleModel(size + ".xmi", towns.townOf(size)))
            .toList());
  }
}
