package org.verisim.realism.compare;

import java.util.List;
import java.util.function.Supplier;

/**
 * A number that the classifier may ask of a model.
 *
 * @param description a noun phrase, such as "share of objects that are Region"; few are ever asked
 *     for
 * @param isShare whether people read it best as a percentage
 * @param values one for each model of the test
 */
record ClassifierFeature(Supplier<String> description, boolean isShare, List<Double> values) {
  double[] toArray() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
