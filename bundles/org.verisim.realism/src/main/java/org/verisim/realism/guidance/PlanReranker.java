package org.verisim.realism.guidance;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.sequence.HashedTokens;
import org.verisim.realism.sequence.IndexedVocabulary;
import org.verisim.realism.sequence.LogOdds;
import org.verisim.realism.sequence.ModelPlan;
import org.verisim.realism.sequence.ObservedVocabulary;
import org.verisim.realism.sequence.PlanBuilder;
import org.verisim.realism.sequence.PlanFeatures;
import org.verisim.realism.sequence.PlanGoal;
import org.verisim.realism.sequence.PlanSampler;
import org.verisim.realism.sequence.PrefixReplay;

/**
 * Samples a few plans for one goal, and improves the best by sampling ever shorter ends of it anew.
 * Candidates are ranked by their size and by the {@link RerankerWeights}.
 *
 * <p>Source: sampling-importance-resampling (Rubin 1988), with Gumbel noise to rank by chance. Safe
 * to share between threads.
 *
 * <p>Invariant: the plan returned never exceeds the upper bound. Cost: the number of candidates
 * times their size, and a trial of each new best one.
 */
final class PlanReranker {
  /** The usual gap between a plan's size and the drawn one, as a share of it. */
  private static final double TOLERANCE = 0.1;

  /**
   * The reranker counts for more than its odds, since a few candidates shift less than many would.
   */
  private static final double RERANKER_FACTOR = 1.5;

  /** So many candidates start from nothing. */
  private static final int FRESH = 6;

  /** The share of the best candidate that the last revision keeps. */
  private static final double LATEST_CUT = 0.8;

  /** The log odds against a possible copy, and against a plan that the size limit cut short. */
  private static final double COPY = 1000;

  private static final double CUT_SHORT = 5;

  /** The log odds against a plan that breaks a constraint. */
  private static final double NEEDS_REPAIR = 8;

  /** Below this size every valid plan may be a sample, and then a larger one is sampled. */
  private static final int TINY = 12;

  private final Profile profile;
  private final IndexedVocabulary vocabulary;
  private final LogOdds odds;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ScoredPlan(ModelPlan plan, double score, long seed, int[] choices) {}

  PlanReranker(Profile profile, ObservedVocabulary observed) {
    this.profile = profile;
    vocabulary = new IndexedVocabulary(profile.schema(), observed, HashedTokens.hashOnly());
    odds = new LogOdds(profile.odds());
  }

  /**
   * The best of so many plans of about the drawn size: never above the bounds, and seldom below.
   *
   * @param fits whether the solver takes a plan as it is; asked only of a new best one
   */
  ModelPlan best(
      NodeType root,
      SizeSampler.Drawn drawn,
      Bounds bounds,
      int count,
      Predicate<ModelPlan> fits,
      SplittableRandom random,
      Progress progress) {
    int family = profile.styles().get(drawn.style()).family();
    PlanGoal goal = PlanGoal.of(root, family, drawn.style(), drawn.size(), bounds.upper());
    ScoredPlan best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      ScoredPlan candidate;
      if (best == null || i < FRESH) {
        candidate = candidate(goal, bounds, random.nextLong(), new int[0], random, progress);
      } else {
        double kept = LATEST_CUT * (i - FRESH + 1) / (count - FRESH);
        int[] beginning = Arrays.copyOf(best.choices(), (int) (kept * best.choices().length));
        candidate = candidate(goal, bounds, best.seed(), beginning, random, progress);
      }
      if (candidate.score() > highest) {
        double score =
            candidate.score() - (count == 1 || fits.test(candidate.plan()) ? 0 : NEEDS_REPAIR);
        best = score > highest ? candidate : best;
        highest = Math.max(highest, score);
      }
    }
    ScoredPlan chosen = Objects.requireNonNull(best);
    boolean flawed = highest < chosen.score() || highest < -COPY / 2;
    if (flawed && drawn.size() < Math.min(TINY, bounds.upper())) {
      return best(
          root,
          new SizeSampler.Drawn(drawn.style(), drawn.size() + 1),
          bounds,
          count,
          fits,
          random,
          progress);
    }
    return chosen.plan();
  }

  private ScoredPlan candidate(
      PlanGoal goal,
      Bounds bounds,
      long seed,
      int[] beginning,
      SplittableRandom random,
      Progress progress) {
    PrefixReplay policy = new PrefixReplay(beginning, new PlanSampler(odds, random));
    PlanBuilder builder =
        new PlanBuilder(vocabulary, goal, policy, new SplittableRandom(seed), progress);
    ModelPlan plan = builder.build();
    int[] choices = policy.choices();
    double gap = (plan.size() - goal.size()) / (0.5 + TOLERANCE * goal.size());
    double score = -gap * gap / 2 - (builder.wasCutShort() ? CUT_SHORT : 0);
    // One far too short loses anyway, and is not worth the work.
    for (int i = 0; i < goal.size() && plan.size() < bounds.lower() && gap > -3; i++) {
      builder.resume(plan.nodes().get(random.nextInt(plan.size())));
    }
    score -= Math.max(0, bounds.lower() - plan.size());
    if (goal.size() >= profile.leastSize()) {
      score -=
          Math.max(
              0, Math.max(profile.leastSize() - plan.size(), plan.size() - profile.greatestSize()));
    }
    PlanFeatures features = new PlanFeatures(plan, vocabulary, progress);
    score +=
        RERANKER_FACTOR * profile.reranker().of(features)
            - (profile.reranker().mayBeCopy(features) ? COPY : 0);
    return new ScoredPlan(
        plan, score - StrictMath.log(-StrictMath.log(random.nextDouble())), seed, choices);
  }
}
