package org.verisim.dataset.plan;

import java.util.List;
import org.verisim.base.Location;

/**
 * A whole dataset.
 *
 * @param name for the report; may be empty
 */
public record Plan(
    String name,
    long seed,
    Scale scale,
    List<NamedType> types,
    List<NodeSpec> nodes,
    List<EdgeSpec> edges,
    Location location) {

  public Plan withSeed(long other) {
    return new Plan(name, other, scale, types, nodes, edges, location);
  }

  public Plan withScale(Scale other) {
    return new Plan(name, seed, other, types, nodes, edges, location);
  }
}
