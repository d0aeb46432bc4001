package org.verisim.realism.compare;

import java.util.List;

/**
 * How well a classifier tells generated models from real ones that it has not seen.
 *
 * @param accuracy the mean of its hit rates on the two sets: 0.5 is guessing
 * @param margin how far luck alone moves the accuracy, 19 times in 20, with so many models
 * @param telltales what it relied on, strongest first; none if it did no better than luck
 */
public record ClassifierScore(double accuracy, double margin, List<Telltale> telltales) {
  /** Each set needs so many models. */
  public static final int FEWEST_MODELS = 10;

  /**
   * A trait in which the sets differ.
   *
   * @param trait a noun phrase
   * @param weight its share of all that the classifier learned
   */
  public record Telltale(
      String trait,
      boolean isShare,
      BoxPlotSummary real,
      BoxPlotSummary generated,
      double weight) {}

  public boolean beatsLuck() {
    return accuracy > 0.5 + margin;
  }
}
