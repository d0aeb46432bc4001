package org.verisim.dataset.plan;

import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * A property of a node, an edge or a record.
 *
 * @param missing the share of rows without a value; above 0 the property is optional
 * @param generator a call of one of {@link CallCatalog#VALUE_GENERATORS}, or a constant; for a list
 *     or set it makes the elements; without one, values are spread evenly over the type
 */
public record PropertySpec(
    String name,
    TypeSpec type,
    double missing,
    boolean unique,
    @Nullable PlanTerm generator,
    Location location) {
  /** The share of missing values of a property that is just called optional. */
  public static final double USUALLY_MISSING = 0.1;
}
