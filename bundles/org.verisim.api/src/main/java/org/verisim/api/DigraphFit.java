package org.verisim.api;

import java.util.Collections;
import java.util.Map;
import org.verisim.run.digraph.FittedParameters;

/** The parameters that suit a real digraph, and how near they come. */
public final class DigraphFit {
  private final FittedParameters fitted;

  DigraphFit(FittedParameters fitted) {
    this.fitted = fitted;
  }

  /** Returns the name of the model, such as {@code sdg}, or {@code sedge} for two versions. */
  public String model() {
    return fitted.model();
  }

  /**
   * Returns {@code nodes} and {@code edges}; for two versions {@code add-nodes}, {@code add-edges},
   * {@code remove-nodes} and {@code remove-edges}.
   */
  public Map<String, Integer> sizes() {
    return Collections.unmodifiableMap(fitted.sizes());
  }

  /** Returns the value of each parameter. */
  public Map<String, Double> parameters() {
    return fitted.settings().byWord();
  }

  /** Returns the mean MSD of the in-degrees, over graphs that the search did not see. */
  public double msdIn() {
    return fitted.distances().msdIn();
  }

  /** Returns the mean MSD of the out-degrees. */
  public double msdOut() {
    return fitted.distances().msdOut();
  }

  /** Returns over how many graphs those means were taken. */
  public int graphs() {
    return fitted.distances().graphs();
  }
}
