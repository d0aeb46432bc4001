package org.verisim.dataset.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * An edge type. It never joins a node to itself, or the same two nodes twice.
 *
 * @param count before scaling; by default it follows from the cardinality or the structure
 * @param structure a call of one of {@link CallCatalog#STRUCTURES}; by default ends are random
 */
public record EdgeSpec(
    String name,
    PlanTerm.Text source,
    PlanTerm.Text target,
    Cardinality cardinality,
    boolean directed,
    @Nullable Long count,
    PlanTerm.@Nullable Call structure,
    @Nullable EndCorrelation match,
    List<PropertySpec> properties,
    List<RowConstraint> constraints,
    Location location) {}
