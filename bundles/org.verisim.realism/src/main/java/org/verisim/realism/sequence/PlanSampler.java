package org.verisim.realism.sequence;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The policy for new plans: draws each choice by the learned odds.
 *
 * <p>Source: ancestral sampling with a temperature. Invariant: only an allowed option is drawn.
 * Cost: that of {@link LogOdds}.
 */
public record PlanSampler(LogOdds odds, SplittableRandom random) implements DecisionPolicy {
  /** One odd choice leads to situations that no sample shows, so likely ones are favoured. */
  private static final double SHARPNESS = 1.12;

  /**
   * An option whose log odds are so far below the best is never drawn: it is mostly noise of the
   * fit.
   */
  private static final double HOPELESS = 6;

  @Override
  public DecisionOption choose(Decision decision) {
    List<DecisionOption> options = decision.options;
    int last = 0;
    int allowed = 0;
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).allowed) {
        last = i;
        allowed++;
      }
    }
    if (allowed == 1) {
      return options.get(last);
    }
    double[] chances = odds.of(decision);
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= last; i++) {
      best = options.get(i).allowed ? Math.max(best, chances[i]) : best;
    }
    double total = 0;
    for (int i = 0; i <= last; i++) {
      DecisionOption option = options.get(i);
      if (option.allowed && chances[i] > best - HOPELESS) {
        total += StrictMath.exp(SHARPNESS * (chances[i] - best)) / option.peers;
      }
      chances[i] = total;
    }
    double drawn = random.nextDouble() * total;
    int chosen = 0;
    while (chosen < last && chances[chosen] <= drawn) {
      chosen++;
    }
    return options.get(chosen);
  }
}
