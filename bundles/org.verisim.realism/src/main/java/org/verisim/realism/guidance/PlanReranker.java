package org.verisim.realism.guidance;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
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
 * Improvises a few stories on one premise, and polishes the best by telling ever shorter ends of it
 * anew. Drafts are ranked by their size and by taste.
 *
 * <p>Source: sampling-importance-resampling (Rubin 1988), with Gumbel noise to rank by chance. Safe
 * to share between threads.
 */
final class PlanReranker {
  /** The usual gap between a story's size and the drawn one, as a share of it. */
  private static final double TOLERANCE = 0.1;

  /** Taste counts for more than its odds, since a few drafts shift less than many would. */
  private static final double KEENNESS = 1.5;

  /** So many drafts start from nothing. */
  private static final int FRESH = 6;

  /** The share of the best draft that the last revision keeps. */
  private static final double LATEST_CUT = 0.8;

  /** The log odds against a possible copy, and against a story that the size limit cut short. */
  private static final double COPY = 1000;

  private static final double CUT_SHORT = 5;

  /** The log odds against a story that breaks a constraint. */
  private static final double NEEDS_REPAIR = 8;

  /** Below this size every valid story may be a sample, and then a larger one is written. */
  private static final int TINY = 12;

  private final Profile profile;
  private final IndexedVocabulary script;
  private final LogOdds odds;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Draft(ModelPlan story, double merit, long seed, int[] choices) {}

  PlanReranker(Profile profile, ObservedVocabulary repertoire) {
    this.profile = profile;
    script = new IndexedVocabulary(profile.schema(), repertoire, HashedTokens.mute());
    odds = new LogOdds(profile.odds());
  }

  /**
   * The best of so many stories of about the drawn size: never above the bounds, and seldom below.
   *
   * @param fits whether the solver takes a story as it is; asked only of a new best one
   */
  ModelPlan write(
      NodeType root,
      SizeSampler.Drawn drawn,
      Bounds bounds,
      int count,
      Predicate<ModelPlan> fits,
      SplittableRandom random) {
    int family = profile.styles().get(drawn.style()).family();
    PlanGoal premise = PlanGoal.of(root, family, drawn.style(), drawn.size(), bounds.upper());
    Draft best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      Draft draft;
      if (best == null || i < FRESH) {
        draft = draft(premise, bounds, random.nextLong(), new int[0], random);
      } else {
        double kept = LATEST_CUT * (i - FRESH + 1) / (count - FRESH);
        int[] beginning = Arrays.copyOf(best.choices(), (int) (kept * best.choices().length));
        draft = draft(premise, bounds, best.seed(), beginning, random);
      }
      if (draft.merit() > highest) {
        double merit = draft.merit() - (count == 1 || fits.test(draft.story()) ? 0 : NEEDS_REPAIR);
        best = merit > highest ? draft : best;
        highest = Math.max(highest, merit);
      }
    }
    Draft chosen = Objects.requireNonNull(best);
    boolean flawed = highest < chosen.merit() || highest < -COPY / 2;
    if (flawed && drawn.size() < Math.min(TINY, bounds.upper())) {
      return write(
          root,
          new SizeSampler.Drawn(drawn.style(), drawn.size() + 1),
          bounds,
          count,
          fits,
          random);
    }
    return chosen.story();
  }

  private Draft draft(
      PlanGoal premise, Bounds bounds, long seed, int[] beginning, SplittableRandom random) {
    PrefixReplay author = new PrefixReplay(beginning, new PlanSampler(odds, random));
    PlanBuilder narrator = new PlanBuilder(script, premise, author, new SplittableRandom(seed));
    ModelPlan story = narrator.tell();
    int[] choices = author.choices();
    double gap = (story.size() - premise.size()) / (0.5 + TOLERANCE * premise.size());
    double merit = -gap * gap / 2 - (narrator.wasCutShort() ? CUT_SHORT : 0);
    // One far too short loses anyway, and is not worth the work.
    for (int i = 0; i < premise.size() && story.size() < bounds.lower() && gap > -3; i++) {
      narrator.resume(story.parts().get(random.nextInt(story.size())));
    }
    merit -= Math.max(0, bounds.lower() - story.size());
    if (premise.size() >= profile.leastSize()) {
      merit -=
          Math.max(
              0,
              Math.max(profile.leastSize() - story.size(), story.size() - profile.greatestSize()));
    }
    PlanFeatures portrait = new PlanFeatures(story, script);
    merit +=
        KEENNESS * profile.taste().of(portrait) - (profile.taste().mayBeCopy(portrait) ? COPY : 0);
    return new Draft(
        story, merit - StrictMath.log(-StrictMath.log(random.nextDouble())), seed, choices);
  }
}
