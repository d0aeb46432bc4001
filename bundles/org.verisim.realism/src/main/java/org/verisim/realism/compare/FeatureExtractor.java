package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.metrics.LinkDirectionTable;
import org.verisim.realism.metrics.ModelMeasures;
import org.verisim.realism.metrics.MultiplexDimensions;

/**
 * Describes models by numbers that have plain names. The choice of traits never looks at which set
 * a model is from, so it cannot leak the answer into cross-validation. The plainest come first,
 * because the classifier prefers the first of equally good ones.
 *
 * <p>Source: our own. Invariant: all models get the same traits in the same order. Cost: linear in
 * the models' links.
 */
final class FeatureExtractor {
  private static final int COMMONEST_SHAPES = 50;

  private final List<SampleModel> samples;
  private final List<ModelMeasures> models;
  private final List<ClassifierFeature> traits = new ArrayList<>();

  private FeatureExtractor(List<SampleModel> samples, List<ModelMeasures> models) {
    this.samples = samples;
    this.models = models;
  }

  static List<ClassifierFeature> of(List<SampleModel> samples, List<ModelMeasures> models) {
    FeatureExtractor all = new FeatureExtractor(samples, models);
    Schema schema = samples.get(0).graph().schema();
    all.add("number of objects", false, ModelMeasures::size);
    all.add("number of constraint violations", false, ModelMeasures::violations);
    for (NodeType type : schema.types()) {
      all.add(
          "share of objects that are " + type.name(),
          true,
          m -> m.distributions().nodeTypes().share(type.id()));
    }
    List<List<Reference>> directions = LinkDirectionTable.byType(schema);
    for (NodeType type : schema.types()) {
      if (samples.stream().anyMatch(sample -> sample.graph().directCount(type) > 0)) {
        directions.get(type.id()).forEach(direction -> all.addLinks(type, direction));
      }
    }
    all.addSummaries();
    for (int range = 1; range <= ModelMeasures.COUNTED_RANGE; range++) {
      all.addShapes(range);
    }
    return all.traits;
  }

  private void addLinks(NodeType type, Reference direction) {
    List<Histogram> degrees =
        samples.stream().map(s -> degrees(s.graph(), type, direction)).toList();
    String link =
        direction.isDeclared()
            ? "'" + direction.name() + "' link"
            : "incoming '" + direction.inverse().name() + "' link";
    String name = type.name();
    add("number of " + link + "s per " + name, false, degrees, Histogram::mean);
    if (degrees.stream().anyMatch(histogram -> histogram.max() > 1)) {
      add("share of " + name + " objects with no " + link, true, degrees, h -> h.share(0));
      add("share of " + name + " objects with exactly one " + link, true, degrees, h -> h.share(1));
      add("largest number of " + link + "s of one " + name, false, degrees, Histogram::max);
    }
  }

  private void addSummaries() {
    int fraction = MultiplexDimensions.FRACTION_SCALE;
    List<Histogram> depths = samples.stream().map(sample -> depths(sample.graph())).toList();
    addSummary("depth of nesting", depths, 1);
    addSummary("out-degree", each(m -> m.distributions().outDegree()), 1);
    addSummary("node activity", each(m -> m.distributions().nodeActivity()), 1);
    addSummary("multiplex participation", each(m -> m.distributions().participation()), fraction);
    addSummary("clustering", each(m -> m.triangles().clustering()), fraction);
    add("number of triangles per object", false, m -> (double) m.triangles().count() / m.size());
  }

  private void addSummary(String name, List<Histogram> histograms, double scale) {
    add("mean " + name, false, histograms, h -> h.mean() / scale);
    add("greatest " + name, false, histograms, h -> h.max() / scale);
    add("standard deviation of the " + name, false, histograms, h -> h.standardDeviation() / scale);
  }

  private void addShapes(int range) {
    String reach = range == 1 ? "1 link" : range + " links";
    add(
        "number of different neighbourhoods (within " + reach + ") per object",
        false,
        m -> m.internalDiversity(range));
    for (boolean counted : new boolean[] {false, true}) {
      List<Histogram> shapes = each(m -> counted ? m.countedShapes(range) : m.shapes(range));
      ShapeExamples examples = new ShapeExamples(samples, shapes, range, counted);
      for (long shape : commonest(shapes)) {
        add(
            () ->
                "share of objects that, within "
                    + reach
                    + ", look like "
                    + examples.describe(shape),
            true,
            shapes,
            h -> h.share(shape));
      }
    }
  }

  /** The shapes that occur in most models. */
  private static long[] commonest(List<Histogram> shapes) {
    Histogram models =
        Histogram.of(
            shapes.stream()
                .flatMapToLong(h -> IntStream.range(0, h.distinct()).mapToLong(h::valueAt))
                .toArray());
    return IntStream.range(0, models.distinct())
        .filter(i -> models.countAt(i) > 2)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -models.countAt(i)))
        .limit(COMMONEST_SHAPES)
        .mapToLong(models::valueAt)
        .toArray();
  }

  private List<Histogram> each(Function<ModelMeasures, Histogram> histogram) {
    return models.stream().map(histogram).toList();
  }

  private void add(String description, boolean isShare, ToDoubleFunction<ModelMeasures> value) {
    add(description, isShare, models, value);
  }

  private <T> void add(String description, boolean isShare, List<T> of, ToDoubleFunction<T> value) {
    add(() -> description, isShare, of, value);
  }

  private <T> void add(
      Supplier<String> description, boolean isShare, List<T> of, ToDoubleFunction<T> value) {
    List<Double> values = of.stream().map(value::applyAsDouble).toList();
    if (values.stream().anyMatch(other -> !other.equals(values.get(0)))) {
      traits.add(new ClassifierFeature(description, isShare, values));
    }
  }

  private static Histogram degrees(Graph graph, NodeType type, Reference direction) {
    Histogram degrees = new Histogram();
    for (int i = 0; i < graph.directCount(type); i++) {
      degrees.add(graph.degree(graph.directInstance(type, i), direction), 1);
    }
    return degrees;
  }

  private static Histogram depths(Graph graph) {
    long[] depths = new long[graph.size()];
    for (int node = 0; node < depths.length; node++) {
      // Files list containers first, so this loop seldom takes a second step.
      int above = graph.container(node);
      for (; above > node; above = graph.container(above)) {
        depths[node]++;
      }
      depths[node] += above == Graph.NONE ? 0 : depths[above] + 1;
    }
    return Histogram.of(depths);
  }
}
