package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one part along the choices of an earlier one, its twin. People copy and mirror pieces of
 * a model, so a part that has kept to its twin is likely to go on so; what the two make at the same
 * point are twins in turn.
 */
final class TwinAlignment {
  /** The twin's next choice at a step is looked for so far ahead. */
  private static final int LOOK_AHEAD = 8;

  private static final int LONGEST_STREAK = 16;

  /** How an option compares with the twin's choice. */
  private enum Match {
    OTHER,
    SAME_KIND,
    SAME_WAY,
    SAME_PART,
    MIRRORED
  }

  /** One choice, and the part that it took or made. */
  private static final class Choice {
    final long step;
    final long word;
    final long walk;
    @Nullable PlannedNode part;

    Choice(long step, DecisionOption option) {
      this.step = step;
      word = option.word;
      walk = option.walk;
      part = option.part;
    }
  }

  private final List<Choice> choices = new ArrayList<>(3);
  private @Nullable PlannedNode twin;
  private int cursor;

  /** How many choices in a row were the twin's, those of its makers and its children included. */
  private int streak;

  /** A part that inherited no twin takes the last one of its kind. */
  void begin(@Nullable PlannedNode predecessor) {
    if (twin == null || twin.stage == PlannedNode.Stage.WAITING) {
      twin = predecessor;
      streak = 0;
    }
  }

  /** The token of {@link Predictor#TWIN}. */
  long describe(long step, DecisionOption option, HashedTokens words) {
    int at = find(step);
    return twin == null || at < 0
        ? HashedTokens.NONE
        : words.then(
            HashedTokens.number(match(twin.analogy.choices.get(at), option).ordinal()),
            HashedTokens.coarse(streak));
  }

  /** Records a choice, and returns the part that the twin took or made by a like one. */
  @Nullable PlannedNode note(Decision menu, DecisionOption option) {
    int at = find(menu.step);
    choices.add(new Choice(menu.step, option));
    if (twin == null || at < 0) {
      return null;
    }
    cursor = at + 1;
    Choice theirs = twin.analogy.choices.get(at);
    boolean alike = match(theirs, option).compareTo(Match.SAME_WAY) >= 0;
    if (menu.allowedOptions() > 1) {
      streak = alike ? Math.min(LONGEST_STREAK, streak + 1) : 0;
    }
    return alike ? theirs.part : null;
  }

  int choices() {
    return choices.size();
  }

  /** The choice with this number made a part, whose twin is what the twin's choice made. */
  void made(int choice, PlannedNode part, @Nullable PlannedNode counterpart) {
    choices.get(choice).part = part;
    part.analogy.twin = counterpart;
    part.analogy.streak = streak;
  }

  /** A finished child tells how well the analogy has held. */
  void hear(TwinAlignment child) {
    streak = child.streak;
  }

  private int find(long step) {
    List<Choice> theirs = twin == null ? List.of() : twin.analogy.choices;
    for (int at = cursor; at < Math.min(theirs.size(), cursor + LOOK_AHEAD); at++) {
      if (theirs.get(at).step == step) {
        return at;
      }
    }
    return -1;
  }

  private static Match match(Choice theirs, DecisionOption option) {
    PlannedNode mine = option.part;
    PlannedNode other = theirs.part;
    if (mine != null && other != null) {
      if (mine.index == other.index) {
        return Match.SAME_PART;
      } else if (other.equals(mine.analogy.twin) || mine.equals(other.analogy.twin)) {
        return Match.MIRRORED;
      }
    }
    if (theirs.word != option.word) {
      return Match.OTHER;
    }
    return theirs.walk == option.walk ? Match.SAME_WAY : Match.SAME_KIND;
  }
}
