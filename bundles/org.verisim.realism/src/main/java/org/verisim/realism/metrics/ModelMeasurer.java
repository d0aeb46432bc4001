package org.verisim.realism.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.query.batch.BatchEvaluator;

/**
 * Takes all {@link ModelMeasures} of finished models. Safe to share between threads.
 *
 * <p>Source: the metrics of Semeráth et al. (2021), and colour refinement for shapes. Invariant:
 * the graph is only read. Cost: a bounded number of passes over the links, the triangles, and a
 * query for each pattern.
 */
public final class ModelMeasurer {
  /** Counting a pattern's matches stops here, since a broken model can have billions. */
  public static final long MOST_MATCHES = 1_000_000;

  /** Bounds the time that a long chain takes to settle. */
  private static final int FINGERPRINT_RANGE = 24;

  private record Rule(Pattern pattern, Optional<Pattern> irreparable) {}

  private final MultiplexDimensions dimensions;
  private final List<Rule> rules;
  private final List<Pattern> patterns;
  private final List<Integer> ranges;

  /**
   * Shapes are measured at the given ranges, and at all up to {@link ModelMeasures#COUNTED_RANGE}.
   */
  public ModelMeasurer(
      MultiplexDimensions dimensions,
      List<Constraint> constraints,
      List<Pattern> patterns,
      List<Integer> ranges) {
    IrreparablePatterns irreparable = new IrreparablePatterns();
    this.dimensions = dimensions;
    this.rules =
        constraints.stream().map(c -> new Rule(c.pattern(), irreparable.of(c.pattern()))).toList();
    this.patterns = List.copyOf(patterns);
    this.ranges = List.copyOf(ranges);
  }

  public ModelMeasures measure(Graph model, Progress progress) {
    Graph graph = model.withoutGaps();
    BatchEvaluator evaluator = new BatchEvaluator(graph, progress);
    long violations = 0;
    long repairable = 0;
    for (Rule rule : rules) {
      long count = evaluator.count(rule.pattern(), MOST_MATCHES);
      if (count > 0) {
        violations += count;
        repairable += count - rule.irreparable().map(p -> evaluator.count(p, count)).orElse(0L);
      }
    }
    NeighbourhoodShapes counter = new NeighbourhoodShapes(graph, NeighbourhoodShapes.Detail.COUNTS);
    long[] shapes = counter.at(0);
    List<Histogram> counted = new ArrayList<>(List.of(Histogram.of(shapes)));
    for (int range = 1; range <= ModelMeasures.COUNTED_RANGE; range++) {
      progress.checkCancelled();
      shapes = counter.refine(shapes);
      counted.add(Histogram.of(shapes));
    }
    return new ModelMeasures(
        NodeDistributions.of(graph, dimensions, progress),
        TriangleCensus.of(graph, progress),
        violations,
        repairable,
        patterns.stream().map(pattern -> evaluator.count(pattern, MOST_MATCHES)).toList(),
        shapesByRange(graph, progress),
        List.copyOf(counted),
        fingerprint(counter, shapes, progress));
  }

  private Map<Integer, Histogram> shapesByRange(Graph graph, Progress progress) {
    int last = ranges.stream().reduce(ModelMeasures.COUNTED_RANGE, Math::max);
    Map<Integer, Histogram> byRange = new TreeMap<>();
    NeighbourhoodShapes refiner = new NeighbourhoodShapes(graph);
    long[] shapes = refiner.at(0);
    for (int range = 0; range <= last; range++) {
      progress.checkCancelled();
      shapes = range == 0 ? shapes : refiner.refine(shapes);
      if (range <= ModelMeasures.COUNTED_RANGE || ranges.contains(range)) {
        byRange.put(range, Histogram.of(shapes));
      }
    }
    return Collections.unmodifiableMap(byRange);
  }

  /** Refines until no more nodes are told apart. */
  private static long fingerprint(NeighbourhoodShapes counter, long[] start, Progress progress) {
    long[] shapes = start;
    int before = 0;
    int after = Histogram.of(shapes).distinct();
    for (int range = ModelMeasures.COUNTED_RANGE;
        after > before && range < FINGERPRINT_RANGE;
        range++) {
      progress.checkCancelled();
      shapes = counter.refine(shapes);
      before = after;
      after = Histogram.of(shapes).distinct();
    }
    return Arrays.stream(shapes).sum();
  }
}
