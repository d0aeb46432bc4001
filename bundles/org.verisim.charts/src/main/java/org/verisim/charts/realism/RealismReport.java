package org.verisim.charts.realism;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.verisim.base.Progress;
import org.verisim.charts.data.Chart;
import org.verisim.charts.page.ReportPage;
import org.verisim.charts.page.ReportPage.Figure;
import org.verisim.charts.page.ReportPage.Heading;
import org.verisim.charts.page.ReportPage.Tabulation;
import org.verisim.charts.page.ReportPage.Term;
import org.verisim.realism.compare.CopyCheck;
import org.verisim.realism.compare.MetricResult;
import org.verisim.realism.compare.ModelMap;
import org.verisim.realism.compare.SetComparison;

/** The report of a comparison: the verdict first, then the evidence, then how to read it. */
public final class RealismReport {
  private static final int MOST_DIMENSIONS = 9;
  private static final String BOXES =
      "A box spans the middle half, with a line at the median; whiskers reach the 5th and 95th"
          + " percentiles.";

  private RealismReport() {}

  /** The subject names the metamodel. */
  public static ReportPage of(SetComparison comparison, String subject, Progress progress) {
    List<ReportPage.Block> blocks = new ArrayList<>();
    for (SetComparison.Finding finding : comparison.findings()) {
      RealismVerdict verdict = RealismVerdict.of(comparison, finding);
      blocks.add(
          new ReportPage.Conclusion(
              finding.index(), verdict.headline(), verdict.paragraphs(), verdict.telltales()));
    }
    RealismTables tables = new RealismTables(comparison);
    RealismCharts charts = new RealismCharts(comparison);
    blocks.add(maps(charts, progress));
    blocks.addAll(summary(tables));
    blocks.addAll(distributions(comparison, charts));
    blocks.addAll(distances(tables, charts));
    blocks.add(new Heading("Diversity"));
    blocks.add(
        new Figure(
            "Diversity within and between models",
            "Internal diversity is low for a model that repeats itself; external diversity, from 0"
                + " to 2, is low for a set whose models resemble each other. "
                + BOXES,
            2,
            charts.diversity()));
    blocks.addAll(method());
    String sets =
        comparison.sets().stream()
            .map(set -> set.name() + " (" + set.size() + (set.size() == 1 ? " model)" : " models)"))
            .collect(Collectors.joining(", "));
    return new ReportPage(
        "How realistic are the generated models?", subject + " · " + sets, blocks);
  }

  private static List<ReportPage.Block> summary(RealismTables tables) {
    return List.of(
        new Heading("Summary"),
        new Tabulation(
            tables.overview(),
            "Diversities are means. A classifier accuracy of 50% means that the sets cannot be told"
                + " apart. Bold marks a warning sign."),
        new Tabulation(
            tables.realism(),
            "A model is realistic if its distance to the nearest real model is 0 or below the"
                + " threshold. Each real model is held against the other real ones. Bold marks a"
                + " set more than "
                + (int) RealismVerdict.SHORTFALL
                + " points below the real models."));
  }

  private static List<ReportPage.Block> distributions(
      SetComparison comparison, RealismCharts charts) {
    List<String> constant =
        comparison.metrics().stream()
            .filter(MetricResult::isConstant)
            .map(metric -> metric.metric().title())
            .toList();
    return List.of(
        new Heading("Distributions"),
        new Figure(
            "Cumulative distributions",
            "For metrics of objects, a line is the mean over a set's models and its band holds the"
                + " middle half of them. An axis ends once every line has passed 99.5%."
                + (constant.isEmpty()
                    ? ""
                    : " The same in every model, and not drawn: "
                        + String.join(", ", constant)
                        + "."),
            3,
            charts.distributions()),
        new Figure(
            "Node type distribution",
            "Each object counts for its own class only.",
            1,
            List.of(charts.classShares())),
        new Figure(
            "Dimensional degrees",
            "Up to " + MOST_DIMENSIONS + " references, those in which the sets differ most first.",
            3,
            charts.dimensionalDegrees(MOST_DIMENSIONS)));
  }

  private static Figure maps(RealismCharts charts, Progress progress) {
    progress.begin("Mapping", charts.mappable().size());
    List<Chart> maps = new ArrayList<>();
    for (MetricResult metric : charts.mappable()) {
      maps.add(charts.map(metric, progress));
      progress.worked(1);
    }
    return new Figure(
        "Maps of the models",
        "Classical multidimensional scaling: each point is a model, and near points are alike"
            + " by that metric. A realistic set covers the real one. Of a larger set, "
            + ModelMap.MOST_PER_SET
            + " models are shown.",
        3,
        maps);
  }

  private static List<ReportPage.Block> distances(RealismTables tables, RealismCharts charts) {
    return List.of(
        new Heading("Distances"),
        new Figure("Distances to the real models", BOXES, 3, charts.distances()),
        new Tabulation(
            tables.representatives(),
            "The representative is the medoid: the real model with the least sum of distances to"
                + " the others."));
  }

  private static List<ReportPage.Block> method() {
    return List.of(
        new Heading("Method"),
        new ReportPage.Paragraph(
            "A model is a graph with a node for each object and an edge for each value of a"
                + " reference; attributes play no part, except in constraints. The metrics, the"
                + " threshold and the diversities follow Semeráth et al., “Automated generation of"
                + " consistent, diverse and structurally realistic graph models”, Software and"
                + " Systems Modeling, 2021. Computed by Verisim."),
        new ReportPage.Glossary(
            List.of(
                new Term(
                    "Dimensional degree",
                    "An object's incoming and outgoing edges of one reference name."),
                new Term(
                    "Node activity",
                    "The number of reference names in which an object has an edge."),
                new Term(
                    "Multiplex participation",
                    "How evenly an object's edges spread over the reference names, from 0 to 1."),
                new Term(
                    "Repairable violations",
                    "Matches of constraints that further objects or links might remove."),
                new Term(
                    "Triangles, clustering",
                    "The number and the share of pairs of an object's neighbours that are linked."),
                new Term(
                    "Neighbourhood shape",
                    "All that can be seen from an object within a range of links: classes,"
                        + " references and directions. The shape distance, from 0 to 1, is the share"
                        + " of objects whose shapes two models do not share, averaged over ranges 0 to 3."),
                new Term(
                    "Threshold",
                    "The 97th percentile of the distance from a real model to its nearest other."),
                new Term(
                    "Near-copy",
                    "A model within shape distance " + CopyCheck.NEAR + " of a real one."),
                new Term(
                    "Classifier",
                    "Boosted decision stumps on sizes, class shares, link counts, the metrics above"
                        + " and common shapes, scored on models that it did not learn from (5-fold"
                        + " cross-validation, 3 times). Both sets weigh the same."))));
  }
}
