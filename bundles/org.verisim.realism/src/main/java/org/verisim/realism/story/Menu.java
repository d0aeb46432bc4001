package org.verisim.realism.story;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Reference;

/** A question about one part, and the answers to choose from. */
public final class Menu {
  static final long[] NO_CUES = {};

  /** What is asked. */
  public enum Question {
    /** About how large the part's subtree will be. The options are the bulks from 0 upwards. */
    BULK,
    /** Whether a reference gets one more link or child, and the child's class. */
    MORE,
    /** Where a link leads. */
    TARGET,
    /** What contains the new part that a link leads to. */
    HOME;

    /** Whether its options can be existing parts. */
    boolean picks() {
      return this == TARGET || this == HOME;
    }
  }

  final Question question;
  final Part part;
  final Reference reference;
  final long step;
  final List<Option> options = new ArrayList<>();
  final Cues source;
  long[] cues = NO_CUES;

  /** Once it is answered: which of the part's choices it was, and what its twin got by it. */
  int number;

  @Nullable Part counterpart;

  Menu(Question question, Part part, Reference reference, long step, Cues source) {
    this.question = question;
    this.part = part;
    this.reference = reference;
    this.step = step;
    this.source = source;
  }

  public Question question() {
    return question;
  }

  public Part part() {
    return part;
  }

  public Reference reference() {
    return reference;
  }

  public List<Option> options() {
    return options;
  }

  /** The rules that can weigh its options. Finding their cues is most of a story's cost. */
  public Rulebook rulebook() {
    if (cues.length == 0) {
      source.describe(this);
    }
    return question.picks() ? Rulebook.PICKING : Rulebook.GROWING;
  }

  Option offer(Option.Effect effect, long word) {
    Option option = new Option(effect, word);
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
