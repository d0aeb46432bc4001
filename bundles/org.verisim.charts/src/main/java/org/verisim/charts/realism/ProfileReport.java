package org.verisim.charts.realism;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.data.NumberText;
import org.verisim.charts.page.ReportPage;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.guidance.WeightedDistance;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.metrics.MultiplexDimensions;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.realism.profile.Profile;

/** The page that sets generated models beside a profile, when the samples are not at hand. */
public final class ProfileReport {
  private static final String SAMPLES = "samples";
  private static final String GENERATED = "generated";
  private static final int MOST_CLASSES = 20;

  private final Profile profile;
  private final List<MetricTargets> models;
  private final MetricTargets sampled;
  private final MetricTargets made;

  private ProfileReport(Profile profile, List<MetricTargets> models) {
    this.profile = profile;
    this.models = models;
    sampled = MetricTargets.pool(profile.families());
    made = MetricTargets.pool(models);
  }

  /** For at least one generated model. */
  public static ReportPage of(Profile profile, List<MetricTargets> models, String profileName) {
    return new ProfileReport(profile, models).page(profileName);
  }

  private ReportPage page(String profileName) {
    long valid = models.stream().filter(model -> model.violations() == 0).count();
    return new ReportPage(
        "Generated models and their profile",
        profileName,
        List.of(
            new ReportPage.Paragraph(
                "Generated models: %d, of which %d break no constraint. Samples behind the profile: %d."
                        .formatted(models.size(), valid, profile.samples())
                    + " A profile holds no model, so this page pools the objects of each set. With the"
                    + " samples at hand, 'verisim compare' also runs a classifier test and a copy check."),
            new ReportPage.Tabulation(
                distances(),
                "Between the pooled objects of the two sets. 0 means that they agree."),
            new ReportPage.Figure(
                "Classes", "The share of all objects in each class.", 1, List.of(classes())),
            new ReportPage.Figure(
                "Distributions",
                "The share of models, or of objects, with at most the given value.",
                2,
                List.of(
                    curves("Size", "objects", 1, sampleSizes(), generatedSizes()),
                    curves("Out-degree", "links", 1, sampled.outDegree(), made.outDegree()),
                    curves(
                        "Node activity",
                        "references",
                        1,
                        sampled.nodeActivity(),
                        made.nodeActivity()),
                    curves(
                        "Multiplex participation",
                        "coefficient",
                        MultiplexDimensions.FRACTION_SCALE,
                        sampled.participation(),
                        made.participation())))));
  }

  private FigureTable distances() {
    return new FigureTable(
        "Distances",
        List.of("Metric", "Distance", "Greatest possible"),
        List.of(
            row("Out-degree", WeightedDistance.OUT_DEGREE, 1),
            row("Node activity", WeightedDistance.NODE_ACTIVITY, 1),
            row("Multiplex participation", WeightedDistance.PARTICIPATION, 1),
            row("Class shares", WeightedDistance.NODE_TYPES, 2)));
  }

  private List<FigureTable.Cell> row(String metric, WeightedDistance yardstick, int greatest) {
    return Stream.of(metric, NumberText.fixed(yardstick.between(sampled, made), 3), "" + greatest)
        .map(FigureTable.Cell::of)
        .toList();
  }

  private Chart classes() {
    ToDoubleFunction<NodeType> both =
        type -> sampled.nodeTypes().share(type.id()) + made.nodeTypes().share(type.id());
    List<NodeType> types =
        profile.schema().types().stream()
            .filter(type -> both.applyAsDouble(type) > 0)
            .sorted(Comparator.comparingDouble(both).reversed())
            .limit(MOST_CLASSES)
            .toList();
    return new Chart.Bars(
        "Class shares",
        "class",
        types.stream().map(NodeType::name).toList(),
        new Chart.Axis("share of objects", Chart.Scale.PERCENT),
        List.of(shares(SAMPLES, sampled, types), shares(GENERATED, made, types)));
  }

  private static Chart.Series<Double> shares(String name, MetricTargets set, List<NodeType> types) {
    return new Chart.Series<>(
        name, types.stream().map(type -> set.nodeTypes().share(type.id())).toList());
  }

  /** Each style's quantiles share its samples. */
  private Histogram sampleSizes() {
    Histogram sizes = new Histogram();
    for (Profile.Style style : profile.styles()) {
      style
          .sizes()
          .forEach(size -> sizes.add(size, 1000L * style.samples() / style.sizes().size()));
    }
    return sizes;
  }

  private Histogram generatedSizes() {
    return Histogram.of(models.stream().mapToLong(model -> model.nodeTypes().total()).toArray());
  }

  private static Chart curves(
      String title, String unit, int scale, Histogram first, Histogram second) {
    return new Chart.Curves(
        title,
        new Chart.Axis(unit, scale == 1 ? Chart.Scale.WHOLE : Chart.Scale.LINEAR),
        new Chart.Axis("cumulative share", Chart.Scale.PERCENT),
        CumulativeCurves.of(
            List.of(SAMPLES, GENERATED), List.of(List.of(first), List.of(second)), scale, false));
  }
}
