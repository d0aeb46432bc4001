package org.verisim.realism.sequence;

import org.jspecify.annotations.Nullable;

/** Answers the narrator's questions. */
public interface DecisionPolicy {

  /** One of the menu's options, of which at least one is allowed. */
  DecisionOption choose(Decision menu);

  /** A part that the coming menu must offer, however far away it is. */
  default @Nullable PlannedNode wish(Decision.Question question) {
    return null;
  }

  /** Hears of each new part: the root, or the one last chosen that had no place yet. */
  default void created(PlannedNode part) {}
}
