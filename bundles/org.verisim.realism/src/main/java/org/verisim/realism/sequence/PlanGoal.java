package org.verisim.realism.sequence;

import org.verisim.graph.schema.NodeType;

/**
 * What is settled before a plan begins.
 *
 * @param size the number of nodes to aim at; the plan ends when it seems done
 * @param limit the number of nodes that it never exceeds
 */
public record PlanGoal(NodeType root, int family, int style, int size, int limit) {

  /** For a new plan, which may run somewhat over its size but not over the most allowed. */
  public static PlanGoal of(NodeType root, int family, int style, int size, int most) {
    return new PlanGoal(root, family, style, size, (int) Math.min(most, size + size / 4 + 8L));
  }
}
