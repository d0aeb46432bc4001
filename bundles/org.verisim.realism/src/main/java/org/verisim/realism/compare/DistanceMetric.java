package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.verisim.query.Pattern;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.metrics.ModelMeasures;
import org.verisim.realism.metrics.MultiplexDimensions;

/**
 * One way to say how far two models lie apart.
 *
 * @param id its key in JSON
 * @param unit what its values count
 * @param values what a model adds to its set's cumulative curve; nothing if there is no curve
 * @param scale how many of the histogram's units make 1
 */
public record DistanceMetric(
    String id,
    String title,
    String unit,
    Kind kind,
    ToDoubleBiFunction<ModelMeasures, ModelMeasures> distance,
    Function<ModelMeasures, Histogram> values,
    int scale) {

  /** What is measured, which decides the distance. */
  public enum Kind {
    /** A number for each object. */
    PER_OBJECT("Kolmogorov-Smirnov"),
    /** A number for each object and dimension. */
    PER_DIMENSION("mean KS"),
    /** A class for each object. */
    CLASSES("Manhattan"),
    /** A neighbourhood for each object. */
    SHAPES("shape"),
    /** A number for the model. */
    PER_MODEL("absolute");

    private final String distanceName;

    Kind(String distanceName) {
      this.distanceName = distanceName;
    }

    public String distanceName() {
      return distanceName;
    }
  }

  static final DistanceMetric SHAPES =
      withoutCurve("shapes", "Neighbourhood shapes", Kind.SHAPES, ModelMeasures::shapeDistance);

  /** The paper's metrics, then ours, then the match counts of the user's patterns. */
  static List<DistanceMetric> all(boolean hasConstraints, List<Pattern> patterns) {
    int fraction = MultiplexDimensions.FRACTION_SCALE;
    List<DistanceMetric> all = new ArrayList<>();
    all.add(
        perObject(
            "outDegree", "Out-degree", "Outgoing links", m -> m.distributions().outDegree(), 1));
    all.add(
        withoutCurve(
            "dimensionalDegree",
            "Dimensional degree",
            Kind.PER_DIMENSION,
            (a, b) -> a.distributions().dimensionalDegreeDistance(b.distributions())));
    all.add(
        perObject(
            "nodeActivity",
            "Node activity",
            "Reference names in use",
            m -> m.distributions().nodeActivity(),
            1));
    all.add(
        perObject(
            "mpc",
            "Multiplex participation",
            "Participation coefficient",
            m -> m.distributions().participation(),
            fraction));
    all.add(
        withoutCurve(
            "nodeTypes",
            "Class shares",
            Kind.CLASSES,
            (a, b) -> a.distributions().nodeTypeDistance(b.distributions())));
    if (hasConstraints) {
      all.add(
          perModel(
              "violations", "Violations", "Matches of constraints", ModelMeasures::violations));
      all.add(
          perModel(
              "repairableViolations",
              "Repairable violations",
              "Matches of constraints",
              ModelMeasures::repairable));
    }
    all.add(
        perObject(
            "triangles", "Triangles", "Triangles at an object", m -> m.triangles().perNode(), 1));
    all.add(
        perObject(
            "clustering",
            "Clustering",
            "Clustering coefficient",
            m -> m.triangles().clustering(),
            fraction));
    all.add(SHAPES);
    all.add(perModel("size", "Size", "Objects", ModelMeasures::size));
    IntStream.range(0, patterns.size())
        .mapToObj(i -> matches(patterns.get(i), i))
        .forEach(all::add);
    return all;
  }

  public double between(ModelMeasures first, ModelMeasures second) {
    return distance.applyAsDouble(first, second);
  }

  private static DistanceMetric matches(Pattern pattern, int index) {
    return perModel(
        "pattern:" + pattern.name(),
        "Matches of " + pattern.name(),
        "Matches",
        m -> m.matches().get(index));
  }

  private static DistanceMetric perObject(
      String id, String title, String unit, Function<ModelMeasures, Histogram> values, int scale) {
    return new DistanceMetric(
        id,
        title,
        unit,
        Kind.PER_OBJECT,
        (a, b) -> values.apply(a).ks(values.apply(b)),
        values,
        scale);
  }

  private static DistanceMetric perModel(
      String id, String title, String unit, ToLongFunction<ModelMeasures> value) {
    return new DistanceMetric(
        id,
        title,
        unit,
        Kind.PER_MODEL,
        (a, b) -> (double) Math.abs(value.applyAsLong(a) - value.applyAsLong(b)),
        m -> Histogram.of(value.applyAsLong(m)),
        1);
  }

  private static DistanceMetric withoutCurve(
      String id,
      String title,
      Kind kind,
      ToDoubleBiFunction<ModelMeasures, ModelMeasures> distance) {
    return new DistanceMetric(id, title, "", kind, distance, m -> new Histogram(), 1);
  }
}
