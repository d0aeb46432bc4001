package org.verisim.realism.learning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.realism.sequence.Decision;
import org.verisim.realism.sequence.DecisionOption;
import org.verisim.realism.sequence.FeatureTemplate;
import org.verisim.realism.sequence.HashedTokens;
import org.verisim.realism.sequence.LongIndex;
import org.verisim.realism.sequence.TemplateSet;

/**
 * The choices made in the samples, each with the cases of all its options, and the weights that
 * explain them best.
 *
 * <p>Source: conditional logit (McFadden 1974), fitted by AdaGrad (Duchi et al. 2011) with a
 * Gaussian prior. Invariant: a case that only one sample shows has no weight, unless there is only
 * one. Cost: linear in the options.
 */
final class DecisionTrainer {
  private static final int EPOCHS = 8;
  private static final double RATE = 0.15;

  /** The precision of the prior. A style's own cases rest on few samples, and are trusted less. */
  private static final double PRIOR = 1;

  private static final double STYLE_PRIOR = 2;

  /** Lighter cases are left out of the profile. */
  private static final double LEAST_WEIGHT = 0.06;

  /** One choice. Option i has the cases from ends[i - 1] to ends[i]. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Example(int[] cases, int[] ends, double[] offsets, int chosen) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Case(FeatureTemplate template, long[] values) {}

  private final int leastSamples;
  private final LongIndex keys = new LongIndex();
  private final IntList support = new IntList();
  private final IntList lastSupporter = new IntList();

  /** Each key's place among the cases that enough samples show. */
  private final IntList places = new IntList();

  private final List<Case> cases = new ArrayList<>();
  private final List<Example> examples = new ArrayList<>();
  private final IntList scratch = new IntList();

  DecisionTrainer(int leastSamples) {
    this.leastSamples = leastSamples;
  }

  /** Records a choice. All choices of a sample must come in one run. */
  void add(int sample, Decision decision, DecisionOption chosen) {
    List<DecisionOption> options =
        decision.options().stream().filter(DecisionOption::isAllowed).toList();
    if (options.size() < 2 || !chosen.isAllowed()) {
      return;
    }
    TemplateSet templates = decision.templates();
    long[] stems = templates.stems(decision);
    int[] ends = new int[options.size()];
    scratch.clear();
    for (int i = 0; i < ends.length; i++) {
      DecisionOption option = options.get(i);
      for (int r = 0; r < templates.applicable(option); r++) {
        FeatureTemplate template = templates.template(r);
        int number = keys.add(template.key(stems[r], option));
        scratch.add(number);
        if (addSupport(number, sample)) {
          places.set(number, cases.size());
          cases.add(new Case(template, template.values(decision, option)));
        }
      }
      ends[i] = scratch.size();
    }
    double[] offsets = options.stream().mapToDouble(DecisionOption::offset).toArray();
    examples.add(new Example(scratch.toArray(), ends, offsets, options.indexOf(chosen)));
  }

  /** Whether this sample is the one that makes the case count. */
  private boolean addSupport(int number, int sample) {
    if (number == support.size()) {
      support.add(0);
      lastSupporter.add(-1);
      places.add(-1);
    }
    if (lastSupporter.get(number) == sample) {
      return false;
    }
    lastSupporter.set(number, sample);
    support.set(number, support.get(number) + 1);
    return support.get(number) == leastSamples;
  }

  /**
   * The weights by template and case.
   *
   * @param replays how often each choice of a sample is among the examples
   */
  Map<String, Map<String, Double>> fit(
      double replays, HashedTokens tokens, SplittableRandom random, Progress progress) {
    examples.replaceAll(
        example -> {
          progress.checkCancelled();
          return compact(example);
        });
    float[] uses = new float[cases.size()];
    examples.forEach(example -> IntStream.of(example.cases()).forEach(place -> uses[place]++));
    // Each case's weight, its sum of squared gradients, and its share of the prior at each use.
    float[] state = new float[3 * cases.size()];
    for (int place = 0; place < uses.length; place++) {
      state[3 * place + 1] = 0.1f;
      state[3 * place + 2] =
          (float)
              ((cases.get(place).template().isOfStyle() ? STYLE_PRIOR : PRIOR)
                  * replays
                  / uses[place]);
    }
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (int i = examples.size() - 1; i >= 0; i--) {
        progress.checkCancelled();
        Collections.swap(examples, i, random.nextInt(i + 1));
        descend(
            examples.get(i), state, (float) (RATE * Math.min(1, 2.0 * (EPOCHS - epoch) / EPOCHS)));
      }
    }
    Map<String, Map<String, Double>> byTemplate = new TreeMap<>();
    for (int place = 0; place < uses.length; place++) {
      Case known = cases.get(place);
      if (Math.abs(state[3 * place]) >= LEAST_WEIGHT) {
        progress.checkCancelled();
        byTemplate
            .computeIfAbsent(known.template().name(), unseen -> new TreeMap<>())
            .put(
                FeatureTemplate.spell(known.values(), tokens),
                Math.round(100 * state[3 * place]) / 100.0);
      }
    }
    return byTemplate;
  }

  private Example compact(Example example) {
    scratch.clear();
    for (int option = 0, at = 0; option < example.ends().length; option++) {
      for (; at < example.ends()[option]; at++) {
        int place = places.get(example.cases()[at]);
        if (place >= 0) {
          scratch.add(place);
        }
      }
      example.ends()[option] = scratch.size();
    }
    return new Example(scratch.toArray(), example.ends(), example.offsets(), example.chosen());
  }

  private static void descend(Example example, float[] state, float rate) {
    int[] cases = example.cases();
    int[] ends = example.ends();
    double[] chances = example.offsets().clone();
    double best = Double.NEGATIVE_INFINITY;
    for (int option = 0, at = 0; option < ends.length; option++) {
      float sum = 0;
      for (; at < ends[option]; at++) {
        sum += state[3 * cases[at]];
      }
      chances[option] += sum;
      best = Math.max(best, chances[option]);
    }
    double total = 0;
    for (int option = 0; option < ends.length; option++) {
      chances[option] = StrictMath.exp(chances[option] - best);
      total += chances[option];
    }
    for (int option = 0, at = 0; option < ends.length; option++) {
      float error = (float) ((option == example.chosen() ? 1 : 0) - chances[option] / total);
      for (; at < ends[option]; at++) {
        int cell = 3 * cases[at];
        float gradient = error - state[cell + 2] * state[cell];
        state[cell + 1] += gradient * gradient;
        state[cell] += rate * gradient / (float) Math.sqrt(state[cell + 1]);
      }
    }
  }
}
