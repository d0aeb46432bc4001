package org.verisim.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.DigraphSpec;

/** Collects options, then writes digraphs. Get one from {@link Digraphs#generator}. */
public final class DigraphGenerator extends SeededCall<DigraphGenerator> {
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private DigraphModel model = DigraphModel.SDG;
  private int nodes;
  private int edges;
  private int count = 1;
  private @Nullable Path like;
  private @Nullable Path report;

  DigraphGenerator() {}

  /** Sets the number of nodes of each graph. */
  public DigraphGenerator nodes(int number) {
    nodes = Calls.atLeast(1, number, "nodes");
    return this;
  }

  /** Sets the number of edges of each graph. */
  public DigraphGenerator edges(int number) {
    edges = Calls.atLeast(1, number, "edges");
    return this;
  }

  /**
   * Imitates a real graph. Parameters that are not set are fitted to it. The size is the real one;
   * if only the nodes or the edges are set, the other follows in proportion.
   */
  public DigraphGenerator like(Path edgeList) {
    like = Objects.requireNonNull(edgeList);
    return this;
  }

  /** Sets the model. The default is {@link DigraphModel#SDG}. */
  public DigraphGenerator model(DigraphModel choice) {
    model = Objects.requireNonNull(choice);
    return this;
  }

  /** Sets one of the parameters that {@link DigraphModel} names, such as {@code e1}. */
  public DigraphGenerator parameter(String name, double value) {
    parameters.put(Objects.requireNonNull(name), value);
    return this;
  }

  /** Sets the number of graphs. The default is 1. */
  public DigraphGenerator count(int number) {
    count = Calls.atLeast(1, number, "graphs");
    return this;
  }

  /** Also compares the graphs with that of {@link #like}, in one self-contained HTML page. */
  public DigraphGenerator report(Path htmlFile) {
    report = Objects.requireNonNull(htmlFile);
    return this;
  }

  /**
   * Writes {@code 1.txt}, {@code 2.txt} and so on. It replaces its own earlier files and no others.
   *
   * @throws InvalidInputException if the request is impossible, or a file is unreadable or in the
   *     way
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public DigraphResult writeTo(Path folder) {
    DigraphSpec spec =
        new DigraphSpec(
            Location.NOWHERE,
            model.kind(),
            nodes,
            edges,
            like,
            parameters,
            count,
            seedOr(0),
            new Destination(folder, report, overwrite));
    return new DigraphResult(runAlone(spec, timeout, TaskProduct.Digraphs.class));
  }
}
