package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one node along the choices of an earlier one, its twin. People copy and mirror pieces of
 * a model, so a node that has kept to its twin is likely to go on so; what the two make at the same
 * point are twins in turn.
 *
 * <p>Source: our own. Invariant: the cursor only moves forward through the twin's choices. Cost: a
 * bounded look ahead for each option.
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
    SAME_NODE,
    MIRRORED
  }

  /** One choice, and the node that it took or made. */
  private static final class Choice {
    final long step;
    final long word;
    final long walk;
    @Nullable PlannedNode node;

    Choice(long step, DecisionOption option) {
      this.step = step;
      word = option.word;
      walk = option.walk;
      node = option.node;
    }
  }

  private final List<Choice> choices = new ArrayList<>(3);
  private @Nullable PlannedNode twin;
  private int cursor;

  /** How many choices in a row were the twin's, those of its makers and its children included. */
  private int streak;

  /** A node that inherited no twin takes the last one of its kind. */
  void begin(@Nullable PlannedNode predecessor) {
    if (twin == null || twin.stage == PlannedNode.Stage.WAITING) {
      twin = predecessor;
      streak = 0;
    }
  }

  /** The token of {@link Predictor#TWIN}. */
  long describe(long step, DecisionOption option, HashedTokens tokens) {
    int at = find(step);
    return twin == null || at < 0
        ? HashedTokens.NONE
        : tokens.then(
            HashedTokens.number(match(twin.alignment.choices.get(at), option).ordinal()),
            HashedTokens.coarse(streak));
  }

  /** Records a choice, and returns the node that the twin took or made by a like one. */
  @Nullable PlannedNode note(Decision decision, DecisionOption option) {
    int at = find(decision.step);
    choices.add(new Choice(decision.step, option));
    if (twin == null || at < 0) {
      return null;
    }
    cursor = at + 1;
    Choice theirs = twin.alignment.choices.get(at);
    boolean alike = match(theirs, option).compareTo(Match.SAME_WAY) >= 0;
    if (decision.allowedOptions() > 1) {
      streak = alike ? Math.min(LONGEST_STREAK, streak + 1) : 0;
    }
    return alike ? theirs.node : null;
  }

  int choices() {
    return choices.size();
  }

  /** The choice with this number made a node, whose twin is what the twin's choice made. */
  void made(int choice, PlannedNode node, @Nullable PlannedNode counterpart) {
    choices.get(choice).node = node;
    node.alignment.twin = counterpart;
    node.alignment.streak = streak;
  }

  /** Takes over from a finished child how long the alignment has held. */
  void adoptStreak(TwinAlignment child) {
    streak = child.streak;
  }

  private int find(long step) {
    List<Choice> theirs = twin == null ? List.of() : twin.alignment.choices;
    for (int at = cursor; at < Math.min(theirs.size(), cursor + LOOK_AHEAD); at++) {
      if (theirs.get(at).step == step) {
        return at;
      }
    }
    return -1;
  }

  private static Match match(Choice theirs, DecisionOption option) {
    PlannedNode mine = option.node;
    PlannedNode other = theirs.node;
    if (mine != null && other != null) {
      if (mine.index == other.index) {
        return Match.SAME_NODE;
      } else if (other.equals(mine.alignment.twin) || mine.equals(other.alignment.twin)) {
        return Match.MIRRORED;
      }
    }
    if (theirs.word != option.word) {
      return Match.OTHER;
    }
    return theirs.walk == option.walk ? Match.SAME_WAY : Match.SAME_KIND;
  }
}
