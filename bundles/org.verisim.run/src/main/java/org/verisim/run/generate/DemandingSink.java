package org.verisim.run.generate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.problem.ValueCount;
import org.verisim.run.series.ModelSink;

/** Turns down valid models that have too few values, or add no new neighbourhood. */
public final class DemandingSink implements ModelSink {
  private final PosedProblem posed;
  private final ModelSink sink;
  private final Set<Long> knownShapes = new HashSet<>();
  private final Set<Diagnostic> refusals = new LinkedHashSet<>();

  public DemandingSink(PosedProblem posed, ModelSink sink) {
    this.posed = posed;
    this.sink = sink;
  }

  /** The demands for which models were turned down. */
  public Set<Diagnostic> refusals() {
    return refusals;
  }

  @Override
  public Draft draft(Graph model, Progress progress) {
    Optional<ValueCount> missed =
        posed.valueCounts().stream().filter(count -> !count.holdsIn(model, progress)).findFirst();
    Located<Integer> range = posed.spec().search().diversityRange();
    Set<Long> shapes = range == null ? Set.of() : shapes(model, range.value());
    Draft inner = sink.draft(model, progress);
    return new Draft() {
      @Override
      public boolean isWanted() {
        if (missed.isPresent()) {
          return refuse(missed.get().values().location(), "had too few values for " + missed.get());
        }
        return range == null
            || !knownShapes.containsAll(shapes)
            || refuse(range.location(), "had no new neighbourhood of range " + range.value());
      }

      @Override
      public Optional<Path> commit(int number) {
        knownShapes.addAll(shapes);
        return inner.commit(number);
      }

      @Override
      public void discard() {
        inner.discard();
      }
    };
  }

  private boolean refuse(Location demand, String why) {
    refusals.add(Diagnostic.note(demand, "valid models were turned down because they " + why));
    return false;
  }

  private static Set<Long> shapes(Graph model, int range) {
    // No path without a repeated node is longer.
    long[] shapes =
        new NeighbourhoodShapes(model, NeighbourhoodShapes.Detail.VALUES)
            .at(Math.min(range, model.size()));
    return Arrays.stream(shapes).boxed().collect(Collectors.toSet());
  }

  @Override
  public Optional<Path> keepBestEffort(Graph model) {
    return sink.keepBestEffort(model);
  }

  @Override
  public void close(int count, Progress progress) {
    sink.close(count, progress);
  }
}
