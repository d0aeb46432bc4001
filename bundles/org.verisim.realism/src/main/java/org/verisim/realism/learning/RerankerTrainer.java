package org.verisim.realism.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.profile.RerankerWeights;
import org.verisim.realism.sequence.IndexedVocabulary;
import org.verisim.realism.sequence.LogOdds;
import org.verisim.realism.sequence.PlanBuilder;
import org.verisim.realism.sequence.PlanFeatures;
import org.verisim.realism.sequence.PlanGoal;
import org.verisim.realism.sequence.PlanSampler;

/**
 * Learns a {@link RerankerWeights}: draws a few plans for the goal of each sample, and finds the
 * weights of whole-model features that best pick out the sample among them.
 *
 * <p>Source: ranking noise-contrastive estimation (Ma and Collins 2018). Cost: bounded, since it
 * uses a limited number of samples of limited size.
 *
 * <p>Invariant: the first plan of each contrast is the sample.
 */
final class RerankerTrainer {
  private static final int NEGATIVES = 4;
  private static final long SPARE_NEGATIVES = 2;
  private static final int MOST_SHAPES = 150;

  /** The precisions of the priors: there are many shapes, and each says little. */
  private static final double SUMMARY_PRIOR = 1;

  private static final double SHAPE_PRIOR = 20;
  private static final int FEWEST_SAMPLES = 10;
  private static final int MOST_SAMPLES = 128;
  private static final int LARGEST_SAMPLE = 300;
  private static final int ROUNDS = 120;
  private static final double RATE = 0.2;

  /** One plan in so many is mistaken for a copy. */
  private static final int MARKS_PER_SAMPLE = 16;

  /** A sample as it was replayed. */
  record Replayed(PlanGoal goal, PlanFeatures features) {}

  private RerankerTrainer() {}

  static RerankerWeights train(
      List<Replayed> samples, IndexedVocabulary vocabulary, LogOdds odds, Progress progress) {
    int markRange = MARKS_PER_SAMPLE * samples.size();
    Set<Integer> marks = new TreeSet<>();
    samples.forEach(sample -> marks.add(RerankerWeights.mark(sample.features(), markRange)));
    List<Replayed> small = samples.stream().filter(s -> s.goal().size() <= LARGEST_SAMPLE).toList();
    Map<String, Double> summaries = new LinkedHashMap<>();
    Map<Long, Double> shapes = new TreeMap<>();
    if (small.size() >= FEWEST_SAMPLES) {
      int used = Math.min(MOST_SAMPLES, small.size());
      List<List<PlanFeatures>> contrasts =
          IntStream.range(0, used)
              .mapToObj(
                  i ->
                      contrast(
                          small.get((int) ((long) i * small.size() / used)),
                          i,
                          vocabulary,
                          odds,
                          progress))
              .toList();
      long[] common = commonest(contrasts);
      double[] weights =
          fit(
              contrasts.stream()
                  .map(
                      contrast ->
                          contrast.stream()
                              .map(one -> featureVector(one, common))
                              .toArray(double[][]::new))
                  .toList());
      int first = PlanFeatures.SUMMARIES.size();
      IntStream.range(0, first)
          .forEach(i -> summaries.put(PlanFeatures.SUMMARIES.get(i), weights[i]));
      IntStream.range(0, common.length).forEach(i -> shapes.put(common[i], weights[first + i]));
    }
    return new RerankerWeights(summaries, shapes, marks, markRange);
  }

  /** The sample, then its negatives: those of a few plans that are nearest in size. */
  private static List<PlanFeatures> contrast(
      Replayed sample, int seed, IndexedVocabulary vocabulary, LogOdds odds, Progress progress) {
    progress.checkCancelled();
    SplittableRandom random = SeedStreams.random(0, seed);
    PlanGoal goal = sample.goal();
    Stream<PlanFeatures> negatives =
        Stream.generate(
                () ->
                    new PlanBuilder(
                            vocabulary, goal, new PlanSampler(odds, random), random, progress)
                        .build())
            .limit(NEGATIVES + SPARE_NEGATIVES)
            .sorted(Comparator.comparingInt(plan -> Math.abs(plan.size() - goal.size())))
            .limit(NEGATIVES)
            .map(plan -> new PlanFeatures(plan, vocabulary, progress));
    return Stream.concat(Stream.of(sample.features()), negatives).toList();
  }

  /** The shapes that most plans have, and at least a tenth of them. */
  private static long[] commonest(List<List<PlanFeatures>> contrasts) {
    Histogram plans =
        Histogram.of(
            contrasts.stream()
                .flatMap(List::stream)
                .flatMapToLong(one -> LongStream.of(one.shapes()))
                .toArray());
    return IntStream.range(0, plans.distinct())
        .filter(i -> 10 * plans.countAt(i) >= (NEGATIVES + 1L) * contrasts.size())
        .boxed()
        .sorted(Comparator.comparingLong(i -> -plans.countAt(i)))
        .limit(MOST_SHAPES)
        .mapToLong(plans::valueAt)
        .toArray();
  }

  private static double[] featureVector(PlanFeatures plan, long[] shapes) {
    return DoubleStream.concat(
            IntStream.range(0, PlanFeatures.SUMMARIES.size()).mapToDouble(plan::summary),
            LongStream.of(shapes).mapToDouble(plan::prevalence))
        .toArray();
  }

  /** Weights under which the first of each contrast stands out. */
  private static double[] fit(List<double[][]> contrasts) {
    double[] scales = standardise(contrasts);
    double[] weights = new double[scales.length];
    double[] squares = new double[scales.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] gradient = new double[scales.length];
      contrasts.forEach(contrast -> addGradient(contrast, weights, gradient));
      for (int t = 0; t < weights.length; t++) {
        gradient[t] -=
            weights[t] * (t < PlanFeatures.SUMMARIES.size() ? SUMMARY_PRIOR : SHAPE_PRIOR);
        squares[t] += gradient[t] * gradient[t];
        weights[t] += RATE * gradient[t] / Math.sqrt(1 + squares[t]);
      }
    }
    Arrays.setAll(weights, t -> Math.round(100 * weights[t] / scales[t]) / 100.0);
    return weights;
  }

  /** Centres each trait in each contrast and divides it by its spread, which it returns. */
  private static double[] standardise(List<double[][]> contrasts) {
    double[] scales = new double[contrasts.get(0)[0].length];
    for (int t = 0; t < scales.length; t++) {
      int feature = t;
      for (double[][] contrast : contrasts) {
        double mean = Stream.of(contrast).mapToDouble(one -> one[feature]).sum() / contrast.length;
        for (double[] one : contrast) {
          one[t] -= mean;
          scales[t] += one[t] * one[t] / contrast.length / contrasts.size();
        }
      }
      scales[t] = Math.sqrt(scales[t]) + 0.01;
      contrasts.stream().flatMap(Stream::of).forEach(one -> one[feature] /= scales[feature]);
    }
    return scales;
  }

  private static void addGradient(double[][] contrast, double[] weights, double[] gradient) {
    double[] chances = new double[contrast.length];
    double total = 0;
    for (int i = 0; i < contrast.length; i++) {
      double odds = 0;
      for (int t = 0; t < weights.length; t++) {
        odds += weights[t] * contrast[i][t];
      }
      chances[i] = StrictMath.exp(odds);
      total += chances[i];
    }
    for (int i = 0; i < contrast.length; i++) {
      double error = (i == 0 ? 1 : 0) - chances[i] / total;
      for (int t = 0; t < weights.length; t++) {
        gradient[t] += error * contrast[i][t];
      }
    }
  }
}
