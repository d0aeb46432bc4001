package org.verisim.charts.digraph;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.Chart.Axis;
import org.verisim.charts.data.Chart.Scale;
import org.verisim.charts.data.Chart.Series;
import org.verisim.charts.data.Chart.Step;
import org.verisim.digraph.measure.DegreeHistogram;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.digraph.measure.InOut;
import org.verisim.digraph.measure.MeasuredDigraph;

/** Curves with a line for the mean of each set, in a band that holds all its graphs. */
record DigraphCharts(GraphComparison comparison) {
  /** Beyond the small degrees, each point of a curve lies this factor to the right of the last. */
  private static final double STRIDE = 1.04;

  List<Chart> degrees(Function<MeasuredDigraph, InOut> degrees) {
    return List.of(
        tails("In-degree", degrees.andThen(InOut::in)),
        tails("Out-degree", degrees.andThen(InOut::out)));
  }

  List<Chart> spectrum() {
    return List.of(
        ranked("Largest eigenvalues", MeasuredDigraph::eigenvalues),
        ranked("Most negative eigenvalues", MeasuredDigraph::leastEigenvalues));
  }

  private Chart tails(String title, Function<MeasuredDigraph, DegreeHistogram> degrees) {
    return new Chart.Curves(
        title,
        new Axis(title, Scale.LOGARITHMIC),
        new Axis("Share of nodes with at least this degree", Scale.LOGARITHMIC),
        series(
            graphs -> tail(graphs.stream().map(degrees).filter(some -> some.nodes() > 0).toList())),
        false);
  }

  /** A logarithmic axis has no zero, so a curve ends where most graphs have no such node. */
  private static List<Step> tail(List<DegreeHistogram> graphs) {
    List<double[]> tails = graphs.stream().map(DegreeHistogram::tail).toList();
    int[] greatest = graphs.stream().mapToInt(DegreeHistogram::greatest).sorted().toArray();
    int last = greatest.length == 0 ? 0 : greatest[greatest.length / 2];
    double oneNode = 1.0 / graphs.stream().mapToInt(DegreeHistogram::nodes).max().orElse(1);
    return IntStream.concat(
            IntStream.iterate(1, degree -> degree < last, degree -> (int) (degree * STRIDE) + 1),
            IntStream.of(last).filter(degree -> degree > 0))
        .mapToObj(
            degree ->
                step(
                    degree,
                    tails.stream().mapToDouble(t -> degree < t.length ? t[degree] : oneNode)))
        .toList();
  }

  private Chart ranked(String title, Function<MeasuredDigraph, List<Double>> values) {
    return new Chart.Curves(
        title,
        new Axis("Rank", Scale.WHOLE),
        new Axis("Eigenvalue", Scale.LINEAR),
        series(graphs -> ranks(graphs.stream().map(values).toList())),
        false);
  }

  private static List<Step> ranks(List<List<Double>> graphs) {
    return IntStream.range(0, graphs.stream().mapToInt(List::size).min().orElse(0))
        .mapToObj(rank -> step(rank + 1, graphs.stream().mapToDouble(values -> values.get(rank))))
        .toList();
  }

  private List<Series<Step>> series(Function<List<MeasuredDigraph>, List<Step>> curve) {
    return comparison.all().stream()
        .map(group -> new Series<>(group.name(), curve.apply(group.graphs())))
        .toList();
  }

  private static Step step(int x, DoubleStream values) {
    var summary = values.summaryStatistics();
    return new Step(x, summary.getAverage(), summary.getMin(), summary.getMax());
  }
}
