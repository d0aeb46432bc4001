package org.verisim.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.EvolutionSpec;

/**
 * Collects options, then writes the next versions of a digraph by the model SEDGE. Get one from
 * {@link Digraphs#evolver}. Each step first removes and then adds.
 *
 * <p>If the nodes of the edge list are numbers, they keep them, and new nodes follow the greatest.
 * Otherwise they are numbered from 0 in order of first appearance.
 */
public final class DigraphEvolver extends SeededCall<DigraphEvolver> {
  private final Path start;
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private int addedNodes = EvolutionSpec.OPEN;
  private int addedEdges = EvolutionSpec.OPEN;
  private int removedNodes = EvolutionSpec.OPEN;
  private int removedEdges = EvolutionSpec.OPEN;
  private int steps = 1;
  private int count = 1;
  private @Nullable Path like;
  private @Nullable Path report;

  DigraphEvolver(Path start) {
    this.start = Objects.requireNonNull(start);
  }

  /** Sets how many nodes each step adds. */
  public DigraphEvolver addNodes(int number) {
    addedNodes = Calls.atLeast(0, number, "nodes to add");
    return this;
  }

  /** Sets how many edges each step adds. */
  public DigraphEvolver addEdges(int number) {
    addedEdges = Calls.atLeast(0, number, "edges to add");
    return this;
  }

  /** Sets how many random nodes each step removes, with their edges. */
  public DigraphEvolver removeNodes(int number) {
    removedNodes = Calls.atLeast(0, number, "nodes to remove");
    return this;
  }

  /** Sets how many further random edges each step removes. */
  public DigraphEvolver removeEdges(int number) {
    removedEdges = Calls.atLeast(0, number, "edges to remove");
    return this;
  }

  /** Takes the amounts and parameters that are not set from a real later version. */
  public DigraphEvolver like(Path laterVersion) {
    like = Objects.requireNonNull(laterVersion);
    return this;
  }

  /**
   * Sets {@code alpha}, the probability that an edge must end at a new node (default 0.5), {@code
   * beta}, that it must start at one (default 0.4), or a parameter of {@link DigraphModel#SDG}.
   */
  public DigraphEvolver parameter(String name, double value) {
    parameters.put(Objects.requireNonNull(name), value);
    return this;
  }

  /** Sets the number of versions in a series. The default is 1. */
  public DigraphEvolver steps(int number) {
    steps = Calls.atLeast(1, number, "steps");
    return this;
  }

  /** Sets the number of independent series. The default is 1. */
  public DigraphEvolver count(int number) {
    count = Calls.atLeast(1, number, "series");
    return this;
  }

  /** Also compares the last versions with that of {@link #like}, in one HTML page. */
  public DigraphEvolver report(Path htmlFile) {
    report = Objects.requireNonNull(htmlFile);
    return this;
  }

  /**
   * Writes the last version of each series as {@code 1.txt}, {@code 2.txt} and so on, and those
   * before it into {@code step-1/}, {@code step-2/} and so on.
   *
   * @throws InvalidInputException if the request is impossible, or a file is unreadable or in the
   *     way
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public DigraphResult writeTo(Path folder) {

    EvolutionStep amounts = new EvolutionStep(addedNodes, addedEdges, removedNodes, removedEdges);
    EvolutionSpec spec =
        new EvolutionSpec(
            Location.NOWHERE,
            start,
            amounts,
            like,
            parameters,
            steps,
            count,
            seedOr(0),
            new Destination(folder, report, overwrite));
    return new DigraphResult(runAlone(spec, timeout, TaskProduct.Digraphs.class));
  }
}
