package org.verisim.realism.guidance;

import org.jspecify.annotations.Nullable;
import org.verisim.realism.profile.Profile;
import org.verisim.solver.analysis.Anatomy;
import org.verisim.solver.guidance.Editor;
import org.verisim.solver.guidance.Guidance;

/** Makes the guidance for models like those that a profile describes. */
public final class Lookalikes implements Guidance.Factory {
  private final Profile profile;
  private final Sizes sizes;
  private final LearnedValues values;
  private @Nullable Anatomy anatomy;
  private @Nullable Playwright playwright;

  public Lookalikes(Profile profile) {
    this.profile = profile;
    sizes = new Sizes(profile);
    values = new LearnedValues(profile.values());
  }

  @Override
  public Guidance create(Editor editor, Guidance sensible) {
    return new LearnedGuidance(
        editor, sensible, profile, playwright(editor.blueprint().anatomy()), sizes, values);
  }

  /** Compiled once for all models of a problem. */
  private synchronized Playwright playwright(Anatomy wanted) {
    if (playwright == null || !wanted.equals(anatomy)) {
      anatomy = wanted;
      playwright = new Playwright(profile, profile.repertoire().within(wanted));
    }
    return playwright;
  }
}
