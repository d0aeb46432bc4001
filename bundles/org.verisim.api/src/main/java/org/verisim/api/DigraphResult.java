package org.verisim.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.run.digraph.DigraphBatch;
import org.verisim.run.pipeline.TaskProduct;

/** What a {@link DigraphGenerator} or a {@link DigraphEvolver} wrote. */
public final class DigraphResult {
  private final DigraphBatch batch;
  private final @Nullable GraphComparison comparison;
  private final Duration elapsed;

  DigraphResult(TaskProduct.Digraphs graphs) {
    batch = graphs.batch();
    comparison = graphs.comparison();
    elapsed = graphs.elapsed();
  }

  /** Returns the name of the model, such as {@code sdg}, or {@code sedge} for an evolution. */
  public String model() {
    return batch.model();
  }

  /** Returns the value of each parameter, whether it was set, fitted or the default. */
  public Map<String, Double> parameters() {
    return batch.settings().byWord();
  }

  /** Returns the graphs in the order of their numbers; of an evolution, the last versions. */
  public List<GeneratedDigraph> graphs() {
    return batch.graphs().stream().map(GeneratedDigraph::new).toList();
  }

  /** Returns the comparison with the real graph, if a report was asked for. */
  public Optional<DigraphComparison> comparison() {
    return Optional.ofNullable(comparison).map(DigraphComparison::new);
  }

  /** Returns how long the run took. */
  public Duration elapsed() {
    return elapsed;
  }
}
