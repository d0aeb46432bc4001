package org.verisim.realism.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A two-class classifier: a sum of questions of the form "is this trait above that value?".
 *
 * <p>Source: Gentle AdaBoost (Friedman, Hastie and Tibshirani, 2000), with shrinkage. Each round
 * adds the question that best fits the weighted examples, then weighs up those it got wrong. Both
 * classes start with equal weight, whatever their sizes. Examples are sorted once for each trait,
 * so a round costs traits times examples.
 *
 * <p>Invariant: a question, once added, never changes.
 */
final class BoostedStumps {
  private static final int ROUNDS = 60;
  private static final double SHRINKAGE = 0.4;

  private record Stump(int trait, double cut, double below, double above, double gain) {}

  private final double[][] values;
  private final int[][] ascending;
  private final double[] labels;

  /** Takes each trait's values by example, and each example's class as 1 or -1. */
  BoostedStumps(List<double[]> traits, double[] labels) {
    this.values = traits.toArray(double[][]::new);
    this.labels = labels;
    ascending = traits.stream().map(BoostedStumps::order).toArray(int[][]::new);
  }

  /**
   * Learns from all examples but those held out, and scores them all: a positive score means class
   * 1. Adds to each trait's importance what its questions explained.
   */
  double[] scores(boolean[] heldOut, double[] importance) {
    double[] weights = balancedWeights(heldOut);
    double[] scores = new double[labels.length];
    int[][] training = new int[values.length][];
    Arrays.setAll(training, t -> Arrays.stream(ascending[t]).filter(i -> !heldOut[i]).toArray());
    for (int round = 0; round < ROUNDS; round++) {
      Stump stump = bestStump(training, weights);
      if (stump.trait() < 0) {
        break;
      }
      importance[stump.trait()] += stump.gain();
      for (int i = 0; i < scores.length; i++) {
        boolean isAbove = values[stump.trait()][i] > stump.cut();
        double step = SHRINKAGE * (isAbove ? stump.above() : stump.below());
        scores[i] += step;
        weights[i] *= Math.exp(-labels[i] * step);
      }
    }
    return scores;
  }

  private double[] balancedWeights(boolean[] heldOut) {
    int[] sizes = new int[2];
    for (int i = 0; i < labels.length; i++) {
      sizes[labels[i] > 0 ? 1 : 0] += heldOut[i] ? 0 : 1;
    }
    double[] weights = new double[labels.length];
    Arrays.setAll(weights, i -> heldOut[i] ? 0 : 0.5 / sizes[labels[i] > 0 ? 1 : 0]);
    return weights;
  }

  private Stump bestStump(int[][] training, double[] weights) {
    double total = 0;
    double signedTotal = 0;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i];
      signedTotal += weights[i] * labels[i];
    }
    // Keeps a side with next to no weight from getting an extreme answer.
    double damping = total / weights.length;
    Stump best = new Stump(-1, 0, 0, 0, 0);
    for (int trait = 0; trait < values.length; trait++) {
      int[] order = training[trait];
      double[] value = values[trait];
      double weight = 0;
      double signed = 0;
      for (int rank = 0; rank + 1 < order.length; rank++) {
        weight += weights[order[rank]];
        signed += weights[order[rank]] * labels[order[rank]];
        if (value[order[rank]] < value[order[rank + 1]]) {
          double below = signed / (weight + damping);
          double above = (signedTotal - signed) / (total - weight + damping);
          double gain = below * signed + above * (signedTotal - signed);
          if (gain > best.gain() * (1 + 1e-9)) {
            double cut = (value[order[rank]] + value[order[rank + 1]]) / 2;
            best = new Stump(trait, cut, below, above, gain);
          }
        }
      }
    }
    return best;
  }

  private static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
