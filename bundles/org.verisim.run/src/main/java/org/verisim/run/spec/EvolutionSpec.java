package org.verisim.run.spec;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.SedgeModel;

/**
 * A request for the next versions of a digraph.
 *
 * @param amounts of each step; one that is {@link #OPEN} is as in the later version, or else 0
 * @param like a real later version, to which the parameters are fitted
 */
public record EvolutionSpec(
    Location origin,
    Path start,
    EvolutionStep amounts,
    @Nullable Path like,
    Map<String, Double> parameters,
    int steps,
    int count,
    long seed,
    Destination destination)
    implements TaskSpec {
  public static final int OPEN = -1;
  public static final String MODEL = "sedge";

  public EvolutionSpec {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** Checks the values that a user gave. */
  public static ParameterValues parse(Map<String, Double> parameters) {
    return ParameterValues.parse(parameters, MODEL, SedgeModel.PARAMETERS);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.evolution(this);
  }
}
