package org.verisim.ontology;

/** What HermiT said. */
public enum ReasonerVerdict {
  CONSISTENT,
  INCONSISTENT,
  /** It ran out of time or memory, or refused the ontology. */
  UNDECIDED,
  NOT_ASKED
}
