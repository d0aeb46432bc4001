package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.realism.metrics.ModelMeasures;

/**
 * The classifier two-sample test: if no classifier can tell two sets apart, they are alike.
 *
 * <p>Source: Lopez-Paz and Oquab, "Revisiting classifier two-sample tests" (2017). Every model is
 * judged by a classifier that did not learn from it, in stratified cross-validation. Cost: linear
 * in the models and their traits.
 *
 * <p>Invariant: no model is in both the training and the test part of a fold.
 */
final class TwoSampleClassifier {
  private static final int MOST_MODELS = 500;
  private static final int FOLDS = 5;
  private static final int REPEATS = 3;
  private static final int MOST_TELLTALES = 5;
  private static final double LEAST_WEIGHT = 0.03;

  private record Fold(double hits, List<Double> importance) {}

  private final int realCount;
  private final int count;
  private final List<ClassifierFeature> traits;
  private final BoostedStumps classifier;

  private TwoSampleClassifier(MeasuredSet real, MeasuredSet generated) {
    List<SampleModel> samples = new ArrayList<>();
    List<ModelMeasures> models = new ArrayList<>();
    for (MeasuredSet set : List.of(real, generated)) {
      for (int index : set.thinnedTo(MOST_MODELS)) {
        samples.add(set.samples().get(index));
        models.add(set.measures().get(index));
      }
    }
    realCount = Math.min(real.size(), MOST_MODELS);
    count = models.size();
    traits = FeatureExtractor.of(samples, models);
    double[] labels = IntStream.range(0, count).mapToDouble(i -> i < realCount ? 1 : -1).toArray();
    classifier =
        new BoostedStumps(traits.stream().map(ClassifierFeature::toArray).toList(), labels);
  }

  /** Empty if a set is too small. */
  static Optional<ClassifierScore> test(
      MeasuredSet real, MeasuredSet generated, long seed, Progress progress) {
    if (Math.min(real.size(), generated.size()) < ClassifierScore.FEWEST_MODELS) {
      return Optional.empty();
    }
    return Optional.of(new TwoSampleClassifier(real, generated).crossValidate(seed, progress));
  }

  private ClassifierScore crossValidate(long seed, Progress progress) {
    List<Fold> folds =
        IntStream.range(0, REPEATS * FOLDS)
            .parallel()
            .mapToObj(
                run -> {
                  progress.checkCancelled();
                  return judge(heldOut(SeedStreams.random(seed, run / FOLDS), run % FOLDS));
                })
            .toList();
    double accuracy = folds.stream().mapToDouble(Fold::hits).sum() / REPEATS;
    double margin = 1.96 * Math.sqrt((0.25 / realCount + 0.25 / (count - realCount)) / 4);
    ClassifierScore plain = new ClassifierScore(accuracy, margin, List.of());
    return plain.beatsLuck() ? new ClassifierScore(accuracy, margin, telltales(folds)) : plain;
  }

  /** Deals each set's models to the folds in a random order. */
  private boolean[] heldOut(SplittableRandom random, int fold) {
    boolean[] heldOut = new boolean[count];
    for (int i = 0; i < count; i++) {
      int first = i < realCount ? 0 : realCount;
      int other = random.nextInt(first, i + 1);
      heldOut[i] = heldOut[other];
      heldOut[other] = i % FOLDS == fold;
    }
    return heldOut;
  }

  private Fold judge(boolean[] heldOut) {
    double[] importance = new double[traits.size()];
    double[] scores = classifier.scores(heldOut, importance);
    double hits = 0;
    for (int i = 0; i < count; i++) {
      if (heldOut[i]) {
        double rightness = Math.signum(i < realCount ? scores[i] : -scores[i]);
        hits += (1 + rightness) / 4 / (i < realCount ? realCount : count - realCount);
      }
    }
    return new Fold(hits, Arrays.stream(importance).boxed().toList());
  }

  private List<ClassifierScore.Telltale> telltales(List<Fold> folds) {
    double[] weights = new double[traits.size()];
    Arrays.setAll(weights, t -> folds.stream().mapToDouble(f -> f.importance().get(t)).sum());
    double total = Arrays.stream(weights).sum();
    return IntStream.range(0, weights.length)
        .filter(t -> weights[t] >= LEAST_WEIGHT * total)
        .boxed()
        .sorted(Comparator.comparingDouble(t -> -weights[t]))
        .limit(MOST_TELLTALES)
        .map(t -> telltale(traits.get(t), weights[t] / total))
        .toList();
  }

  private ClassifierScore.Telltale telltale(ClassifierFeature trait, double weight) {
    double[] values = trait.toArray();
    return new ClassifierScore.Telltale(
        trait.description().get(),
        trait.isShare(),
        BoxPlotSummary.of(Arrays.copyOf(values, realCount)),
        BoxPlotSummary.of(Arrays.copyOfRange(values, realCount, count)),
        weight);
  }
}
