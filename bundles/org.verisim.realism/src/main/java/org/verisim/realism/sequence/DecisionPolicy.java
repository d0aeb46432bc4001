package org.verisim.realism.sequence;

import org.jspecify.annotations.Nullable;

/** Makes the decisions that a {@link PlanBuilder} poses. */
public interface DecisionPolicy {

  /** One of the decision's options, of which at least one is allowed. */
  DecisionOption choose(Decision decision);

  /** A node that the coming decision must offer, however far away it is. */
  default @Nullable PlannedNode requiredCandidate(Decision.Question question) {
    return null;
  }

  /** Is notified of each new node: the root, or the one last chosen that had no place yet. */
  default void created(PlannedNode node) {}
}
