package org.verisim.charts.realism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.Chart.Axis;
import org.verisim.charts.data.Chart.Scale;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.compare.BoxPlotSummary;
import org.verisim.realism.compare.DistanceMetric;
import org.verisim.realism.compare.MeasuredSet;
import org.verisim.realism.compare.MetricResult;
import org.verisim.realism.compare.ModelMap;
import org.verisim.realism.compare.SetComparison;
import org.verisim.realism.compare.ShapeDiversity;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.metrics.ModelMeasures;

/** The charts of a comparison. Each has a series for each set, the real one first. */
public record RealismCharts(SetComparison comparison) {
  private static final int MOST_CLASSES = 16;

  /** Values that span this factor get a logarithmic axis. */
  private static final int WIDE = 100;

  private static final Axis OBJECTS = new Axis("Share of objects, cumulative", Scale.PERCENT);
  private static final Axis MODELS = new Axis("Share of models, cumulative", Scale.PERCENT);

  /** A cumulative curve for each metric that is a number and is not the same in every model. */
  public List<Chart> distributions() {
    return comparison.varyingMetrics().stream()
        .map(MetricResult::metric)
        .filter(
            m ->
                m.kind() == DistanceMetric.Kind.PER_OBJECT
                    || m.kind() == DistanceMetric.Kind.PER_MODEL)
        .map(this::distribution)
        .toList();
  }

  /** A cumulative curve for each reference name in use, those that differ most from real first. */
  public List<Chart> dimensionalDegrees(int most) {
    // The two ends of a pair of opposites have the same degrees, and share a chart.
    Map<List<Histogram>, List<Integer>> alike = new LinkedHashMap<>();
    for (int dimension = 0; dimension < comparison.dimensions().count(); dimension++) {
      alike
          .computeIfAbsent(ofEveryModel(degrees(dimension)), unused -> new ArrayList<>())
          .add(dimension);
    }
    return alike.entrySet().stream()
        .filter(group -> group.getKey().stream().anyMatch(model -> model.max() > 0))
        .map(group -> new Ranked<>(group.getValue(), gap(pooled(degrees(group.getValue().get(0))))))
        .sorted()
        .limit(most)
        .map(ranked -> dimensionalDegree(ranked.item()))
        .toList();
  }

  /** The mean share of each class that occurs, the commonest first. */
  public Chart classShares() {
    List<NodeType> types =
        comparison.dimensions().schema().types().stream()
            .map(
                type ->
                    new Ranked<>(
                        type,
                        comparison.sets().stream()
                            .mapToDouble(set -> share(set, List.of(type)))
                            .sum()))
            .filter(ranked -> ranked.score() > 0)
            .sorted()
            .map(Ranked::item)
            .toList();
    List<List<NodeType>> groups = new ArrayList<>();
    types.stream().limit(MOST_CLASSES).forEach(type -> groups.add(List.of(type)));
    if (types.size() > MOST_CLASSES) {
      groups.add(types.subList(MOST_CLASSES, types.size()));
    }
    return new Chart.Bars(
        "Class shares",
        "Class",
        groups.stream().map(g -> g.size() == 1 ? g.get(0).name() : g.size() + " others").toList(),
        new Axis("Mean share of a model's objects", Scale.PERCENT),
        series(i -> groups.stream().map(g -> share(comparison.sets().get(i), g)).toList()));
  }

  /** Box plots of each metric's distances to the real models, unless they would be flat at 0. */
  public List<Chart> distances() {
    return comparison.varyingMetrics().stream()
        .filter(
            metric ->
                metric.bySet().stream()
                    .anyMatch(set -> set.toRepresentative().ninetyFifthPercentile() > 0))
        .map(this::distanceBoxes)
        .toList();
  }

  public List<Chart> diversity() {
    return List.of(
        diversityBoxes(
            "Internal diversity", "Different shapes per object", ShapeDiversity::internal),
        diversityBoxes(
            "External diversity", "Distance between two models", ShapeDiversity::external));
  }

  /** The metrics worth a map. One that is a single number would only give a line. */
  public List<MetricResult> mappable() {
    return comparison.varyingMetrics().stream()
        .filter(result -> result.metric().kind() != DistanceMetric.Kind.PER_MODEL)
        .sorted(
            Comparator.comparing(result -> result.metric().kind() != DistanceMetric.Kind.SHAPES))
        .toList();
  }

  /** The models in a plane. Unlike the other charts, this costs the square of their number. */
  public Chart map(MetricResult metric, Progress progress) {
    ModelMap map = ModelMap.of(metric, comparison.sets(), progress);
    return new Chart.Scatter(
        metric.metric().title(),
        new Axis("First principal coordinate", Scale.LINEAR),
        new Axis("Second principal coordinate", Scale.LINEAR),
        series(i -> map.bySet().get(i).stream().map(RealismCharts::dot).toList()),
        "representative");
  }

  /** Sorts the highest score first. */
  private record Ranked<T>(T item, double score) implements Comparable<Ranked<T>> {
    @Override
    public int compareTo(Ranked<T> other) {
      return Double.compare(other.score, score);
    }
  }

  private Chart distribution(DistanceMetric metric) {
    boolean perObject = metric.kind() == DistanceMetric.Kind.PER_OBJECT;
    var curves = CumulativeCurves.of(comparison.sets(), metric.values(), metric.scale(), perObject);
    List<Chart.Step> steps = curves.get(0).items();
    double first = steps.get(0).x();
    boolean isWide = first > 0 && steps.get(steps.size() - 1).x() > WIDE * first;
    Scale linear = metric.scale() == 1 ? Scale.WHOLE : Scale.LINEAR;
    Axis x = new Axis(metric.unit(), isWide ? Scale.LOGARITHMIC : linear);
    return new Chart.Curves(metric.title(), x, perObject ? OBJECTS : MODELS, curves);
  }

  private Chart dimensionalDegree(List<Integer> dimensions) {
    return new Chart.Curves(
        dimensions.stream()
            .limit(2)
            .map(comparison.dimensions().names()::get)
            .collect(Collectors.joining(" / ")),
        new Axis("Degree: incoming and outgoing links", Scale.WHOLE),
        OBJECTS,
        CumulativeCurves.of(comparison.sets(), degrees(dimensions.get(0)), 1, true));
  }

  private Chart distanceBoxes(MetricResult metric) {
    String name = metric.metric().kind().distanceName();
    return new Chart.Boxes(
        metric.metric().title(),
        "Distance to",
        List.of("representative", "nearest real"),
        new Axis(
            Character.toUpperCase(name.charAt(0)) + name.substring(1) + " distance", Scale.LINEAR),
        series(
            i ->
                List.of(
                    box(metric.bySet().get(i).toRepresentative()),
                    box(metric.bySet().get(i).toNearestReal()))),
        Double.isNaN(metric.threshold())
            ? List.of()
            : List.of(new Chart.Level("threshold", metric.threshold())));
  }

  private Chart diversityBoxes(
      String title, String unit, Function<ShapeDiversity, List<BoxPlotSummary>> bySet) {
    List<ShapeDiversity> ranges = comparison.diversity();
    return new Chart.Boxes(
        title,
        "Range of the neighbourhood shapes",
        ranges.stream().map(diversity -> Integer.toString(diversity.range())).toList(),
        new Axis(unit, Scale.LINEAR),
        series(i -> ranges.stream().map(diversity -> box(bySet.apply(diversity).get(i))).toList()),
        List.of());
  }

  private <T> List<Chart.Series<T>> series(IntFunction<List<T>> items) {
    return IntStream.range(0, comparison.sets().size())
        .mapToObj(i -> new Chart.Series<>(comparison.sets().get(i).name(), items.apply(i)))
        .toList();
  }

  private List<Histogram> ofEveryModel(Function<ModelMeasures, Histogram> values) {
    return comparison.sets().stream().flatMap(set -> set.measures().stream()).map(values).toList();
  }

  private List<Histogram> pooled(Function<ModelMeasures, Histogram> values) {
    List<Histogram> bySet = new ArrayList<>();
    for (MeasuredSet set : comparison.sets()) {
      Histogram sum = new Histogram();
      set.measures().stream().map(values).forEach(sum::addAll);
      bySet.add(sum);
    }
    return bySet;
  }

  private static double gap(List<Histogram> bySet) {
    return bySet.stream().mapToDouble(bySet.get(0)::ks).max().orElse(0);
  }

  private static Function<ModelMeasures, Histogram> degrees(int dimension) {
    return model -> model.distributions().dimensionalDegrees().get(dimension);
  }

  private static double share(MeasuredSet set, List<NodeType> types) {
    return types.stream()
        .mapToDouble(type -> set.spread(m -> m.distributions().nodeTypes().share(type.id())).mean())
        .sum();
  }

  private static Chart.Dot dot(ModelMap.Place place) {
    return new Chart.Dot(
        place.x(),
        place.y(),
        place.sample().name(),
        place.sample().path(),
        place.isRepresentative());
  }

  private static Chart.Box box(BoxPlotSummary spread) {
    return new Chart.Box(
        spread.fifthPercentile(),
        spread.lowerQuartile(),
        spread.median(),
        spread.upperQuartile(),
        spread.ninetyFifthPercentile());
  }
}
