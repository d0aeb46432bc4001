package org.verisim.realism.guidance;

import org.jspecify.annotations.Nullable;
import org.verisim.realism.profile.Profile;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;

/** Makes the guidance for models like those that a profile describes. */
public final class LearnedGuidanceFactory implements Guidance.Factory {
  private final Profile profile;
  private final SizeSampler sizes;
  private final LearnedValues values;
  private @Nullable ContainmentAnalysis anatomy;
  private @Nullable PlanReranker reranker;

  public LearnedGuidanceFactory(Profile profile) {
    this.profile = profile;
    sizes = new SizeSampler(profile);
    values = new LearnedValues(profile.values());
  }

  @Override
  public Guidance create(ModelEditor editor, Guidance sensible) {
    return new LearnedGuidance(
        editor, sensible, profile, reranker(editor.compiled().anatomy()), sizes, values);
  }

  /** Compiled once for all models of a problem. */
  private synchronized PlanReranker reranker(ContainmentAnalysis wanted) {
    if (reranker == null || !wanted.equals(anatomy)) {
      anatomy = wanted;
      reranker = new PlanReranker(profile, profile.vocabulary().within(wanted));
    }
    return reranker;
  }
}
