package org.verisim.run.spec;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/**
 * A request for new digraphs.
 *
 * @param nodes 0 leaves it to the real graph, as for the edges
 */
public record DigraphSpec(
    Location origin,
    DigraphKind kind,
    int nodes,
    int edges,
    @Nullable Path like,
    Map<String, Double> parameters,
    int count,
    long seed,
    Destination destination)
    implements TaskSpec {
  public DigraphSpec {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.digraphs(this);
  }
}
