package org.verisim.run.spec;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.verisim.base.Location;

/** A wish or a demand about a cost: the weighted sum of the numbers of some patterns' matches. */
public sealed interface Objective extends Serializable {
  List<Term> cost();

  Location location();

  /** What each match of a pattern costs. */
  record Term(PatternName pattern, int weight) implements Serializable {}

  /** A cost to make as low, or as high, as can be. */
  record Extremum(List<Term> cost, boolean maximize, Location location) implements Objective {}

  /** A limit that every model keeps. */
  record Threshold(List<Term> cost, Comparison comparison, BigDecimal limit, Location location)
      implements Objective {}

  /** How a cost must relate to its limit. */
  enum Comparison implements Keyworded {
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String spelling;

    Comparison(String spelling) {
      this.spelling = spelling;
    }

    @Override
    public String spelling() {
      return spelling;
    }
  }
}
