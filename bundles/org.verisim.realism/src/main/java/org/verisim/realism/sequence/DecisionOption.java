package org.verisim.realism.sequence;

import org.jspecify.annotations.Nullable;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** One of the answers that a {@link Decision} offers. */
public final class DecisionOption {

  /** What choosing it does. */
  public enum Effect {
    /** Sets the size that a subtree aims at. */
    SIZE,
    /** Ends the reference. */
    STOP,
    /** Goes on to ask where one more link leads. */
    LINK,
    /** Makes a new node of a class. */
    NEW,
    /** Takes an existing node. */
    OLD,
    /** Takes an element of Ecore itself. */
    BUILT_IN
  }

  final Effect effect;
  final long word;
  @Nullable NodeType type;
  @Nullable PlannedNode node;
  @Nullable Reference holder;
  @Nullable ExternalTarget builtIn;
  boolean allowed = true;

  /** The ways from the asking node to this one, as a bag, and the shortest of them. */
  long walks;

  long walk;

  /** What {@link PredictorValues} found. */
  long path;

  int peers = 1;
  long[] predictors = Decision.NO_PREDICTORS;

  DecisionOption(Effect effect, long word) {
    this.effect = effect;
    this.word = word;
  }

  public Effect effect() {
    return effect;
  }

  /** The class of the new or existing node. */
  public @Nullable NodeType type() {
    return type;
  }

  public @Nullable PlannedNode node() {
    return node;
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

  /** The log odds before any template: options that are alike share their chance. */
  public double offset() {
    return peers == 1 ? 0 : -StrictMath.log(peers);
  }

  /** What sort of choice it is, whichever node it names. */
  long sort() {
    return word + 3 * walk;
  }
}
