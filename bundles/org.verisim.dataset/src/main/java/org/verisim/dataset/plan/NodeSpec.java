package org.verisim.dataset.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * A node type.
 *
 * @param count before scaling; by default that of a sample graph, or else 1,000
 * @param fixed whether the count stays as it is when the dataset is scaled
 */
public record NodeSpec(
    String name,
    @Nullable Long count,
    boolean fixed,
    List<PropertySpec> properties,
    List<RowConstraint> constraints,
    Location location) {}
