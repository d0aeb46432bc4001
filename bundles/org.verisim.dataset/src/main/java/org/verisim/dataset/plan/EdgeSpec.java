package org.verisim.dataset.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * An edge type. It never joins a node to itself, or the same two nodes twice.
 *
 * @param count before scaling; by default it follows from the cardinality or the structure
 * @param structure a call of one of {@link Catalog#STRUCTURES}; by default ends are random
 */
public record EdgeSpec(
    String name,
    Term.Text source,
    Term.Text target,
    Cardinality cardinality,
    boolean directed,
    @Nullable Long count,
    Term.@Nullable Call structure,
    @Nullable Match match,
    List<Property> properties,
    List<Constraint> constraints,
    Location location) {}
