package org.verisim.query;

/** Folds the distinct matches of a pattern into one value. */
public enum Aggregator {
  /** 0 without matches. */
  COUNT,
  /** 0 without matches. */
  SUM,
  /** Has no value without matches. */
  MIN,
  /** Has no value without matches. */
  MAX,
  /** A real number; has no value without matches. */
  AVG
}
