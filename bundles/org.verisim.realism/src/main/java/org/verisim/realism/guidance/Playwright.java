package org.verisim.realism.guidance;

import java.util.SplittableRandom;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.story.Improviser;
import org.verisim.realism.story.Narrator;
import org.verisim.realism.story.Odds;
import org.verisim.realism.story.Premise;
import org.verisim.realism.story.Repertoire;
import org.verisim.realism.story.Script;
import org.verisim.realism.story.Story;
import org.verisim.realism.story.Words;

/** Improvises stories of a wanted size. Safe to share between threads. */
final class Playwright {
  static final int DRAFTS = Integer.getInteger("drafts", 12);

  /** A story this near to the drawn size, as a share of it, is near enough. */
  static final double TOLERANCE = Double.parseDouble(System.getProperty("tol", "0.05"));

  /** Further drafts of a large story stop at so many parts in all. */
  private static final int MOST_PARTS = 6000;

  private final Profile profile;
  private final Script script;
  private final Odds odds;

  private record Draft(Narrator narrator, Story story) {}

  Playwright(Profile profile, Repertoire repertoire) {
    this.profile = profile;
    script = new Script(profile.schema(), repertoire, Words.mute());
    odds = new Odds(profile.odds());
  }

  /** A story of about the drawn size, never above the bounds and seldom below. */
  Story write(NodeType root, Sizes.Drawn drawn, Bounds bounds, SplittableRandom random) {
    int size = drawn.size();
    Premise premise =
        new Premise(
            root,
            profile.styles().get(drawn.style()).family(),
            drawn.style(),
            size,
            (int) Math.min(bounds.upper(), size + size / 4 + 8L));
    Draft best = draft(premise, random);
    for (int i = 1; i < DRAFTS && (long) i * size < MOST_PARTS; i++) {
      if (miss(best, premise, bounds) <= TOLERANCE * size && bounds.contains(best.story().size())) {
        break;
      }
      Draft next = draft(premise, random);
      best = miss(next, premise, bounds) < miss(best, premise, bounds) ? next : best;
    }
    Story story = best.story();
    for (long i = 0; i < 8L * size && story.size() < bounds.lower(); i++) {
      best.narrator().resume(story.parts().get(random.nextInt(story.size())));
    }
    return story;
  }

  private Draft draft(Premise premise, SplittableRandom random) {
    Narrator narrator = new Narrator(script, premise, new Improviser(odds, random), random);
    return new Draft(narrator, narrator.tell());
  }

  /** How far it is from the size. One that the limit cut short counts as further. */
  private static double miss(Draft draft, Premise premise, Bounds bounds) {
    Story story = draft.story();
    int cut = draft.narrator().wasCutShort() ? premise.size() / 8 + 1 : 0;
    return Math.abs(story.size() - premise.size())
        + cut
        + Math.max(0, bounds.lower() - story.size());
  }
}
