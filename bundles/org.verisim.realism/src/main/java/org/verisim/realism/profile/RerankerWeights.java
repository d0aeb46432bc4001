package org.verisim.realism.profile;

import java.util.Map;
import java.util.Set;
import org.verisim.realism.sequence.PlanFeatures;

/**
 * How a finished plan is judged. Choices that are each likely can add up to a whole that is not,
 * above all to one that is less regular than people's models are.
 *
 * @param summaries the weight of each of {@link PlanFeatures#SUMMARIES} in the log odds of being
 *     real
 * @param shapes the weights of common neighbourhoods, by their hashes
 * @param marks the samples' fingerprints, each cut down to one of so few values that it reveals
 *     nothing of the sample and many other models share it
 * @param markRange the number of those values
 */
public record RerankerWeights(
    Map<String, Double> summaries, Map<Long, Double> shapes, Set<Integer> marks, int markRange) {

  /** How much likelier the plan is among real models than among generated ones, as log odds. */
  public double of(PlanFeatures plan) {
    double odds = 0;
    for (int i = 0; i < PlanFeatures.SUMMARIES.size(); i++) {
      odds += summaries.getOrDefault(PlanFeatures.SUMMARIES.get(i), 0.0) * plan.summary(i);
    }
    for (Map.Entry<Long, Double> shape : shapes.entrySet()) {
      odds += shape.getValue() * plan.prevalence(shape.getKey());
    }
    return odds;
  }

  /** True of every copy of a sample, and of a few other plans. */
  public boolean mayBeCopy(PlanFeatures plan) {
    return marks.contains(mark(plan, markRange));
  }

  public static int mark(PlanFeatures plan, int markRange) {
    return Math.floorMod(plan.fingerprint(), markRange);
  }
}
