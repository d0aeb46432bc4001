package org.verisim.realism.sequence;

import java.util.Locale;

/** A fact that the odds of a choice may depend on. Counts are rounded, the more the larger. */
enum Predictor {
  /** The question, and the reference that it is about. */
  STEP,
  /** The class of the node that is asked about. */
  CLASS,
  /** How many links or children it has in the reference so far. */
  COUNT,
  ROUGH_COUNT,
  /** How that count compares with the one of its elder sibling. */
  ELDER,
  /** Its links and children so far, each with the class at the other end. */
  SHAPE,
  /** The links that leave its children, and where the links that reach it come from. */
  TIES,
  /** The reference that called for it, and from what. */
  ORIGIN,
  /** The latest choice of it or its children. */
  LAST,
  DEPTH,
  /** The size of its subtree. */
  WEIGHT,
  CONTAINER,
  CONTAINER_COUNT,
  CONTAINER_SHAPE,
  CONTAINER_TIES,
  CONTAINER_ORIGIN,
  CONTAINER_LAST,
  CONTAINER_WEIGHT,
  /** The ties of what called for the node, and of what called for its container. */
  FINDER_TIES,
  CONTAINER_FINDER_TIES,
  /** The size of the subtree two levels up. */
  SCOPE_WEIGHT,
  /** The size that the plan aims at, the nodes that it still lacks, and the eighths done. */
  SIZE,
  LEFT,
  PROGRESS,
  /** The same for the innermost subtree that was given a bulk, in sixths. */
  QUOTA,
  QUOTA_LEFT,
  QUOTA_PROGRESS,
  /** The nodes that wait to be expanded, and the nodes that are left for each of them. */
  WAITING,
  ROOM,
  /** The broad and the narrow group of samples that the plan takes after. */
  FAMILY,
  STYLE,
  /** What the option is. This and all later predictors describe the option. */
  OPTION,
  /** How often this model has chosen so before: at this step, and in just this situation. */
  HABIT,
  ECHO,
  /** How it compares with the choice of the node's twin, and how long the two have agreed. */
  TWIN,
  /**
   * The steps up and down the tree to it. This and all later predictors describe an existing node.
   */
  PATH,
  /** The shortest way to it along at most three links, and all such ways. */
  WALK,
  WALKS,
  /** The steps up and down to it in the tree of what called for what. */
  KIN,
  /** How many options have the same class and path. */
  PEERS,
  /** How many such links or children it has already. */
  DEGREE,
  OTHER_SHAPE,
  OTHER_TIES,
  OTHER_WEIGHT,
  /** How many links lead to its siblings, and how many siblings it has. */
  OTHER_VISITORS,
  OTHER_SIBLINGS,
  /** Whether it is waiting, open or expanded. */
  STAGE,
  /** How many nodes of its class came before it in its container, and after it anywhere. */
  RANK,
  AGE,
  /** How many choices ago it was last chosen at this step. */
  CHOSEN;

  static final int TOTAL = values().length;

  static Predictor named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
