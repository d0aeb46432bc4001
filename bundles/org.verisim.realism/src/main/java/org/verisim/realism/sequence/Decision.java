package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Reference;

/** A question about one node, and the answers to choose from. */
public final class Decision {
  static final long[] NO_PREDICTORS = {};

  /** What is asked. */
  public enum Question {
    /** About how large the node's subtree will be. The options are the bulks from 0 upwards. */
    BULK,
    /** Whether a reference gets one more link or child, and the child's class. */
    MORE,
    /** Where a link leads. */
    TARGET,
    /** What contains the new node that a link leads to. */
    HOME;

    /** Whether its options can be existing nodes. */
    boolean picks() {
      return this == TARGET || this == HOME;
    }
  }

  final Question question;
  final PlannedNode node;
  final Reference reference;
  final long step;
  final List<DecisionOption> options = new ArrayList<>();
  final PredictorValues source;
  long[] predictors = NO_PREDICTORS;

  /** Once it is answered: which of the node's choices it was, and what its twin got by it. */
  int number;

  @Nullable PlannedNode counterpart;

  Decision(
      Question question, PlannedNode node, Reference reference, long step, PredictorValues source) {
    this.question = question;
    this.node = node;
    this.reference = reference;
    this.step = step;
    this.source = source;
  }

  public Question question() {
    return question;
  }

  public PlannedNode node() {
    return node;
  }

  public Reference reference() {
    return reference;
  }

  public List<DecisionOption> options() {
    return options;
  }

  /**
   * The templates that can weigh its options. Finding their predictors is most of a plan's cost.
   */
  public TemplateSet templates() {
    if (predictors.length == 0) {
      source.describe(this);
    }
    return question.picks() ? TemplateSet.PICKING : TemplateSet.GROWING;
  }

  DecisionOption offer(DecisionOption.Effect effect, long word) {
    DecisionOption option = new DecisionOption(effect, word);
    options.add(option);
    return option;
  }

  int allowedOptions() {
    int allowed = 0;
    for (int i = 0; i < options.size(); i++) {
      allowed += options.get(i).allowed ? 1 : 0;
    }
    return allowed;
  }
}
