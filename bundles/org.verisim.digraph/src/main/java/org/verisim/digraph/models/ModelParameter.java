package org.verisim.digraph.models;

import java.util.Locale;

/** A number that shapes a model. Its meaning is the model's to say. */
public enum ModelParameter {
  E1,
  E2,
  ALPHA,
  BETA,
  DELTA_IN,
  DELTA_OUT,
  P,
  Q;

  /** As users write it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isProbability() {
    return this != DELTA_IN && this != DELTA_OUT;
  }
}
