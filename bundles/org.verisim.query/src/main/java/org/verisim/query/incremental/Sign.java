package org.verisim.query.incremental;

/** Which changes of a fact matter. */
enum Sign {
  GAIN,
  LOSS,
  BOTH;

  Sign negated() {
    return this == BOTH ? BOTH : this == GAIN ? LOSS : GAIN;
  }
}
