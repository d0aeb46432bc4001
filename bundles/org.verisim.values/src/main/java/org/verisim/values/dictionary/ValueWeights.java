package org.verisim.values.dictionary;

import org.verisim.base.InputException;
import org.verisim.base.Location;

/** What weights must be like for something to be drawn by them. */
public final class ValueWeights {
  private ValueWeights() {}

  public static double checked(double weight, Location location) {
    if (weight < 0 || !Double.isFinite(weight)) {
      throw new InputException(location, "a weight cannot be " + weight + "; use 0 or more");
    }
    return weight;
  }

  public static void requireSome(double totalWeight, Location location) {
    if (totalWeight <= 0) {
      throw new InputException(
          location, "nothing can be drawn; give at least one value a weight above 0");
    } else if (!Double.isFinite(totalWeight)) {
      throw new InputException(location, "the weights are too large to add up; scale them down");
    }
  }
}
