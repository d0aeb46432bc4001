package org.verisim.dataset.plan;

import java.util.List;
import org.verisim.base.Location;

/**
 * A whole dataset.
 *
 * @param name for the report; may be empty
 */
public record DatasetPlan(
    String name,
    long seed,
    DatasetScaleTarget scale,
    List<NamedType> types,
    List<NodeSpec> nodes,
    List<EdgeSpec> edges,
    Location location) {

  public DatasetPlan withSeed(long other) {
    return new DatasetPlan(name, other, scale, types, nodes, edges, location);
  }

  public DatasetPlan withScale(DatasetScaleTarget other) {
    return new DatasetPlan(name, seed, other, types, nodes, edges, location);
  }
}
