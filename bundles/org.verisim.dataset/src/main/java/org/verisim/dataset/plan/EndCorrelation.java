package org.verisim.dataset.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * The joint distribution of a property of an edge's source and one of its target.
 *
 * @param source the property's bare name, as is {@code target}
 * @param same the share of edges whose ends have equal values; null if {@code joint} is given
 */
public record EndCorrelation(
    PlanTerm.Text source,
    PlanTerm.Text target,
    @Nullable Double same,
    List<Cell> joint,
    Location location) {
  /** The relative weight of the edges from one value to another. */
  public record Cell(PlanTerm source, PlanTerm target, double weight, Location location) {}
}
