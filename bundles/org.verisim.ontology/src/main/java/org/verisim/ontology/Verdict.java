package org.verisim.ontology;

/** What HermiT said. */
public enum Verdict {
  CONSISTENT,
  INCONSISTENT,
  /** It ran out of time or memory, or refused the ontology. */
  UNDECIDED,
  NOT_ASKED
}
