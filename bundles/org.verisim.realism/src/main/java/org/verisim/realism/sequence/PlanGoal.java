package org.verisim.realism.sequence;

import org.verisim.graph.schema.NodeType;

/**
 * What is settled before a story begins.
 *
 * @param size the number of parts to aim at; the story ends when it seems done
 * @param limit the number of parts that it never exceeds
 */
public record PlanGoal(NodeType root, int family, int style, int size, int limit) {

  /** For a new story, which may run somewhat over its size but not over the most allowed. */
  public static PlanGoal of(NodeType root, int family, int style, int size, int most) {
    return new PlanGoal(root, family, style, size, (int) Math.min(most, size + size / 4 + 8L));
  }
}
