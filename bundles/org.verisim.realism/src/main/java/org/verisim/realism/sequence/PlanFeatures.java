package org.verisim.realism.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;

/**
 * What a finished plan looks like as a whole: how regular it is, and what shares of its nodes have
 * each neighbourhood. Cost: a few passes over the links.
 *
 * <p>Source: colour refinement (Weisfeiler and Leman 1968). Invariant: the features do not depend
 * on the order of nodes or links.
 */
public final class PlanFeatures {
  /** The features that every plan has. */
  public static final List<String> SUMMARIES =
      List.of(
          "variety 1",
          "variety 2",
          "variety 3",
          "variety 4",
          "variety 5",
          "counted variety 1",
          "counted variety 2",
          "counted variety 3",
          "mean degree",
          "deviation of degree",
          "greatest degree",
          "mean depth");

  private static final int VARIETY_RANGE = 5;
  private static final int SHAPE_RANGE = 3;

  private final int size;
  private final double[] summaries = new double[SUMMARIES.size()];
  private final LongIndex shapes = new LongIndex();
  private final long[] shapeKeys;
  private final int[] shapeCounts;
  private final long fingerprint;

  /** Each node's neighbours lie from its start to the next node's. */
  private final int[] starts;

  private final int[] ends;
  private final long[] labels;

  public PlanFeatures(ModelPlan plan, IndexedVocabulary vocabulary, Progress progress) {
    size = plan.size();
    starts = new int[size + 1];
    ends = new int[2 * (size + plan.links().size())];
    labels = new long[ends.length];
    shapeKeys = new long[size * (2 * SHAPE_RANGE + 1)];
    shapeCounts = new int[shapeKeys.length];
    long[] plain = flatten(plan, vocabulary);
    count(plain);
    long[] counted = plain;
    for (int range = 1; range <= VARIETY_RANGE; range++) {
      progress.checkCancelled();
      plain = refine(plain, false);
      summaries[range - 1] =
          (double) (range <= SHAPE_RANGE ? count(plain) : distinct(plain)) / size;
    }
    long sum = 0;
    for (int range = 1; range <= SHAPE_RANGE; range++) {
      progress.checkCancelled();
      counted = refine(counted, true);
      summaries[VARIETY_RANGE + range - 1] = (double) count(counted) / size;
      sum = range == 1 ? LongStream.of(counted).sum() : sum;
    }
    fingerprint = SeedStreams.mix(sum);
    summarise(plan, VARIETY_RANGE + SHAPE_RANGE);
  }

  /** A hash that is equal for plans with the same classes and degrees. */
  public long fingerprint() {
    return fingerprint;
  }

  /** The hashes of its neighbourhoods. They depend on the metamodel's names alone. */
  public long[] shapes() {
    return Arrays.copyOf(shapeKeys, shapes.size());
  }

  public double summary(int index) {
    return summaries[index];
  }

  /** The square root of the share of the nodes, whose spread depends little on its mean. */
  public double prevalence(long shape) {
    int number = shapes.find(shape);
    return number == LongIndex.ABSENT ? 0 : Math.sqrt((double) shapeCounts[number] / size);
  }

  private long[] flatten(ModelPlan plan, IndexedVocabulary vocabulary) {
    long[] classes = new long[size];
    int at = 0;
    for (PlannedNode node : plan.nodes()) {
      classes[node.index] = vocabulary.word(node.type);
      for (PlannedNode.Bundle bundle : node.bundles) {
        for (PlannedNode end : bundle.ends()) {
          labels[at] = vocabulary.word(bundle.direction());
          ends[at++] = end.index;
        }
      }
      starts[node.index + 1] = at;
    }
    return classes;
  }

  private long[] refine(long[] before, boolean counted) {
    long[] after = new long[size];
    long[] around = new long[ends.length];
    for (int node = 0; node < size; node++) {
      int from = starts[node];
      int to = starts[node + 1];
      for (int at = from; at < to; at++) {
        around[at] = SeedStreams.mix(labels[at] + before[ends[at]]);
      }
      if (!counted && to - from > 2) {
        Arrays.sort(around, from, to);
      }
      long sum = counted ? 1 : 0;
      for (int at = from; at < to; at++) {
        sum += counted || at == from || around[at] != around[at - 1] ? around[at] : 0;
      }
      after[node] = SeedStreams.derive(before[node], sum);
    }
    return after;
  }

  /** Tallies the shapes of one range, and returns how many differ. */
  private int count(long[] ofNodes) {
    int known = shapes.size();
    for (long shape : ofNodes) {
      int number = shapes.add(shape);
      shapeKeys[number] = shape;
      shapeCounts[number]++;
    }
    return shapes.size() - known;
  }

  private static int distinct(long[] ofNodes) {
    LongIndex seen = new LongIndex();
    for (long shape : ofNodes) {
      seen.add(shape);
    }
    return seen.size();
  }

  private void summarise(ModelPlan plan, int first) {
    double squares = 0;
    double depths = 0;
    int greatest = 1;
    for (PlannedNode node : plan.nodes()) {
      int degree = starts[node.index + 1] - starts[node.index];
      squares += (double) degree * degree;
      depths += node.depth;
      greatest = Math.max(greatest, degree);
    }
    double mean = (double) starts[size] / size;
    summaries[first] = mean;
    summaries[first + 1] = Math.sqrt(Math.max(0, squares / size - mean * mean));
    summaries[first + 2] = StrictMath.log(greatest);
    summaries[first + 3] = depths / size;
  }
}
