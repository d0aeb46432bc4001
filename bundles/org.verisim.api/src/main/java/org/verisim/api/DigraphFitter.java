package org.verisim.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.run.digraph.FittedParameters;

/**
 * Collects options, then finds the parameters that minimise the greater of the mean squared
 * distances (MSD) of the sorted in- and out-degrees. Get one from {@link Digraphs#fitter}.
 */
public final class DigraphFitter extends SeededCall<DigraphFitter> {
  private final Path real;
  private final Map<String, Double> fixed = new LinkedHashMap<>();
  private DigraphModel model = DigraphModel.SDG;
  private @Nullable Path later;

  DigraphFitter(Path real) {
    this.real = Objects.requireNonNull(real);
  }

  /** Sets the model. The default is {@link DigraphModel#SDG}. */
  public DigraphFitter model(DigraphModel choice) {
    model = Objects.requireNonNull(choice);
    return this;
  }

  /** Fits a {@link DigraphEvolver} instead, to the degrees of the nodes that this version adds. */
  public DigraphFitter later(Path laterVersion) {
    later = Objects.requireNonNull(laterVersion);
    return this;
  }

  /** Holds one parameter fixed. */
  public DigraphFitter parameter(String name, double value) {
    fixed.put(Objects.requireNonNull(name), value);
    return this;
  }

  /**
   * Reads the graph and searches.
   *
   * @throws InvalidInputException if a file is unreadable, or an option is wrong
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public DigraphFit fit() {
    Calls.require(
        later == null || model == DigraphModel.SDG,
        "only the model sedge is fitted to two versions; leave out the model, or the later version");
    return new DigraphFit(
        withinLimits(
            progress ->
                later == null
                    ? FittedParameters.toGraph(real, model.kind(), fixed, seedOr(0), progress)
                    : FittedParameters.toVersions(real, later, fixed, seedOr(0), progress)));
  }
}
