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
 * Learns a {@link RerankerWeights}: improvises a few stories on the premise of each sample, and
 * finds the weights of whole-model traits that best pick out the sample among them.
 *
 * <p>Source: ranking noise-contrastive estimation (Ma and Collins 2018). Cost: bounded, since it
 * uses a limited number of samples of limited size.
 */
final class RerankerTrainer {
  private static final int RIVALS = 4;
  private static final long SPARE_RIVALS = 2;
  private static final int MOST_SHAPES = 150;

  /** The precisions of the priors: there are many shapes, and each tells little. */
  private static final double SUMMARY_PRIOR = 1;

  private static final double SHAPE_PRIOR = 20;
  private static final int FEWEST_SAMPLES = 10;
  private static final int MOST_SAMPLES = 128;
  private static final int LARGEST_SAMPLE = 300;
  private static final int ROUNDS = 120;
  private static final double RATE = 0.2;

  /** One story in so many is mistaken for a copy. */
  private static final int MARKS_PER_SAMPLE = 16;

  /** A sample as it was retold. */
  record Retold(PlanGoal premise, PlanFeatures portrait) {}

  private RerankerTrainer() {}

  static RerankerWeights taste(
      List<Retold> samples, IndexedVocabulary script, LogOdds odds, Progress progress) {
    int markRange = MARKS_PER_SAMPLE * samples.size();
    Set<Integer> marks = new TreeSet<>();
    samples.forEach(sample -> marks.add(RerankerWeights.mark(sample.portrait(), markRange)));
    List<Retold> small =
        samples.stream().filter(s -> s.premise().size() <= LARGEST_SAMPLE).toList();
    Map<String, Double> summaries = new LinkedHashMap<>();
    Map<Long, Double> shapes = new TreeMap<>();
    if (small.size() >= FEWEST_SAMPLES) {
      int used = Math.min(MOST_SAMPLES, small.size());
      List<List<PlanFeatures>> lineUps =
          IntStream.range(0, used)
              .mapToObj(
                  i ->
                      lineUp(
                          small.get((int) ((long) i * small.size() / used)),
                          i,
                          script,
                          odds,
                          progress))
              .toList();
      long[] common = commonest(lineUps);
      double[] weights =
          fit(
              lineUps.stream()
                  .map(
                      lineUp ->
                          lineUp.stream().map(one -> traits(one, common)).toArray(double[][]::new))
                  .toList());
      int first = PlanFeatures.SUMMARIES.size();
      IntStream.range(0, first)
          .forEach(i -> summaries.put(PlanFeatures.SUMMARIES.get(i), weights[i]));
      IntStream.range(0, common.length).forEach(i -> shapes.put(common[i], weights[first + i]));
    }
    return new RerankerWeights(summaries, shapes, marks, markRange);
  }

  /** The sample, then its rivals: those of a few stories that are nearest in size. */
  private static List<PlanFeatures> lineUp(
      Retold sample, int seed, IndexedVocabulary script, LogOdds odds, Progress progress) {
    progress.checkCancelled();
    SplittableRandom random = SeedStreams.random(0, seed);
    PlanGoal premise = sample.premise();
    Stream<PlanFeatures> rivals =
        Stream.generate(
                () ->
                    new PlanBuilder(script, premise, new PlanSampler(odds, random), random).tell())
            .limit(RIVALS + SPARE_RIVALS)
            .sorted(Comparator.comparingInt(story -> Math.abs(story.size() - premise.size())))
            .limit(RIVALS)
            .map(story -> new PlanFeatures(story, script));
    return Stream.concat(Stream.of(sample.portrait()), rivals).toList();
  }

  /** The shapes that most stories have, and at least a tenth of them. */
  private static long[] commonest(List<List<PlanFeatures>> lineUps) {
    Histogram stories =
        Histogram.of(
            lineUps.stream()
                .flatMap(List::stream)
                .flatMapToLong(one -> LongStream.of(one.shapes()))
                .toArray());
    return IntStream.range(0, stories.distinct())
        .filter(i -> 10 * stories.countAt(i) >= (RIVALS + 1L) * lineUps.size())
        .boxed()
        .sorted(Comparator.comparingLong(i -> -stories.countAt(i)))
        .limit(MOST_SHAPES)
        .mapToLong(stories::valueAt)
        .toArray();
  }

  private static double[] traits(PlanFeatures story, long[] shapes) {
    return DoubleStream.concat(
            IntStream.range(0, PlanFeatures.SUMMARIES.size()).mapToDouble(story::summary),
            LongStream.of(shapes).mapToDouble(story::prevalence))
        .toArray();
  }

  /** Weights under which the first of each line-up stands out. */
  private static double[] fit(List<double[][]> lineUps) {
    double[] scales = standardise(lineUps);
    double[] weights = new double[scales.length];
    double[] squares = new double[scales.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] gradient = new double[scales.length];
      lineUps.forEach(lineUp -> addGradient(lineUp, weights, gradient));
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

  /** Centres each trait in each line-up and divides it by its spread, which it returns. */
  private static double[] standardise(List<double[][]> lineUps) {
    double[] scales = new double[lineUps.get(0)[0].length];
    for (int t = 0; t < scales.length; t++) {
      int trait = t;
      for (double[][] lineUp : lineUps) {
        double mean = Stream.of(lineUp).mapToDouble(one -> one[trait]).sum() / lineUp.length;
        for (double[] one : lineUp) {
          one[t] -= mean;
          scales[t] += one[t] * one[t] / lineUp.length / lineUps.size();
        }
      }
      scales[t] = Math.sqrt(scales[t]) + 0.01;
      lineUps.stream().flatMap(Stream::of).forEach(one -> one[trait] /= scales[trait]);
    }
    return scales;
  }

  private static void addGradient(double[][] lineUp, double[] weights, double[] gradient) {
    double[] chances = new double[lineUp.length];
    double total = 0;
    for (int i = 0; i < lineUp.length; i++) {
      double odds = 0;
      for (int t = 0; t < weights.length; t++) {
        odds += weights[t] * lineUp[i][t];
      }
      chances[i] = StrictMath.exp(odds);
      total += chances[i];
    }
    for (int i = 0; i < lineUp.length; i++) {
      double error = (i == 0 ? 1 : 0) - chances[i] / total;
      for (int t = 0; t < weights.length; t++) {
        gradient[t] += error * lineUp[i][t];
      }
    }
  }
}
