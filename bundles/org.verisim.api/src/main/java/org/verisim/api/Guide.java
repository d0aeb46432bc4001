package org.verisim.api;

import java.util.Locale;

/** How models are steered towards the samples of {@link Generator#like}. */
public enum Guide {
  /** Follows a profile of all the samples, so that the set of models spreads as theirs does. */
  LEARNED,
  /** Climbs towards a representative by all the metrics below. */
  COMBINED,
  /** Like {@link #COMBINED}, without the violations. */
  COMBINED_NO_VIO,
  /** Climbs towards a representative's out-degrees. */
  OD,
  /** Climbs towards a representative's node activities. */
  NA,
  /** Climbs towards a representative's multiplex participation coefficients. */
  MPC,
  /** Climbs towards a representative's shares of classes. */
  NTD,
  /** Climbs towards a representative's number of violations, if violations are allowed. */
  VIO;

  /** Returns the name that the command line and {@code .vsconfig} files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
