package org.verisim.realism.sequence;

import org.jspecify.annotations.Nullable;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** One answer on a menu. */
public final class DecisionOption {

  /** What choosing it does. */
  public enum Effect {
    /** Sets the size that a subtree aims at. */
    SIZE,
    /** Ends the reference. */
    STOP,
    /** Goes on to ask where one more link leads. */
    LINK,
    /** Makes a new part of a class. */
    NEW,
    /** Takes an existing part. */
    OLD,
    /** Takes an element of Ecore itself. */
    BUILT_IN
  }

  final Effect effect;
  final long word;
  @Nullable NodeType type;
  @Nullable PlannedNode part;
  @Nullable Reference holder;
  @Nullable ExternalTarget builtIn;
  boolean allowed = true;

  /** The ways from the asking part to this one, as a bag, and the shortest of them. */
  long walks;

  long walk;

  /** What {@link PredictorValues} found. */
  long path;

  int peers = 1;
  long[] cues = Decision.NO_CUES;

  DecisionOption(Effect effect, long word) {
    this.effect = effect;
    this.word = word;
  }

  public Effect effect() {
    return effect;
  }

  /** The class of the new or existing part. */
  public @Nullable NodeType type() {
    return type;
  }

  public @Nullable PlannedNode part() {
    return part;
  }

  /** For a home, the containment. */
  public @Nullable Reference holder() {
    return holder;
  }

  public @Nullable ExternalTarget builtIn() {
    return builtIn;
  }

  /** False if it breaks a multiplicity or the size limit, as only a sample may. */
  public boolean isAllowed() {
    return allowed;
  }

  /** The log odds before any rule: options that are alike share their chance. */
  public double handicap() {
    return peers == 1 ? 0 : -StrictMath.log(peers);
  }

  /** What sort of choice it is, whichever part it names. */
  long sort() {
    return word + 3 * walk;
  }
}
