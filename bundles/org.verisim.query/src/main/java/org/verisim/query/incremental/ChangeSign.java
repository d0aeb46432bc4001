package org.verisim.query.incremental;

/** Which changes of a fact matter. */
enum ChangeSign {
  GAIN,
  LOSS,
  BOTH;

  ChangeSign negated() {
    return this == BOTH ? BOTH : this == GAIN ? LOSS : GAIN;
  }
}
