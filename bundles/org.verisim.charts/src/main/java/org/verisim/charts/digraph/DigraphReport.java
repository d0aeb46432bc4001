package org.verisim.charts.digraph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.verisim.charts.data.NumberText;
import org.verisim.charts.page.ReportPage;
import org.verisim.charts.page.ReportPage.Term;
import org.verisim.digraph.measure.DigraphMeasure;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.digraph.measure.MeasuredDigraph;

/** The report of a comparison of digraphs: the findings, the evidence, and how to read it. */
public final class DigraphReport {
  private static final String BANDS =
      "A line is the mean of a set, and its band holds all its graphs.";
  private static final List<DigraphMeasure> HEADLINES =
      List.of(
          DigraphMeasure.CLUSTERING,
          DigraphMeasure.RECIPROCITY,
          DigraphMeasure.PATH_LENGTH,
          DigraphMeasure.MODULARITY,
          DigraphMeasure.LARGEST_STRONG);

  /** A figure differs if it is off by this share of the real one, and by this much. */
  private static final double RELATIVE = 0.1;

  private static final double ABSOLUTE = 0.01;

  private DigraphReport() {}

  public static ReportPage of(GraphComparison comparison) {
    List<ReportPage.Block> blocks = new ArrayList<>();
    for (int i = 0; i < comparison.groups().size(); i++) {
      blocks.add(conclusion(i + 1, comparison.groups().get(i), comparison.real()));
    }
    DigraphCharts charts = new DigraphCharts(comparison);
    DigraphTables tables = new DigraphTables(comparison);
    blocks.add(new ReportPage.Heading("Degrees"));
    blocks.add(
        new ReportPage.Figure(
            "Degree distributions",
            "Both axes are logarithmic, so a power law is a straight line. " + BANDS,
            2,
            charts.degrees(MeasuredDigraph::degrees)));
    if (comparison.real().get(DigraphMeasure.NEW_NODES) > 0) {
      blocks.add(
          new ReportPage.Figure(
              "Degrees of the new nodes",
              "Only the nodes that the earlier version lacks.",
              2,
              charts.degrees(graph -> graph.newDegrees().orElseThrow())));
    }
    blocks.add(new ReportPage.Tabulation(tables.distances(), "Lower is nearer; 0 is the same."));
    blocks.add(new ReportPage.Heading("Structure"));
    blocks.add(
        new ReportPage.Figure(
            "Adjacency spectrum",
            "The ends of the spectrum, ignoring directions. " + BANDS,
            2,
            charts.spectrum()));
    blocks.add(new ReportPage.Tabulation(tables.structure(), tables.note()));
    blocks.addAll(method());
    String sets =
        comparison.groups().stream()
            .map(
                set ->
                    set.name()
                        + " ("
                        + set.graphs().size()
                        + (set.graphs().size() == 1 ? " graph)" : " graphs)"))
            .collect(Collectors.joining(", "));
    String real = String.valueOf(Path.of(comparison.real().file()).getFileName());
    return new ReportPage(
        "How like the real graph are the generated ones?", real + " · " + sets, blocks);
  }

  private static ReportPage.Conclusion conclusion(
      int series, GraphComparison.Group set, MeasuredDigraph real) {
    List<String> differences = new ArrayList<>();
    for (DigraphMeasure measure : HEADLINES) {
      double wanted = real.get(measure);
      if (Math.abs(set.mean(measure) - wanted) > Math.max(ABSOLUTE, RELATIVE * wanted)) {
        differences.add(
            "%s %s (real %s)"
                .formatted(
                    measure.title().toLowerCase(Locale.ROOT),
                    NumberText.brief(set.mean(measure)),
                    NumberText.brief(wanted)));
      }
    }
    double gap = Math.max(set.mean(DigraphMeasure.KS_IN), set.mean(DigraphMeasure.KS_OUT));
    String degrees =
        gap == 0
            ? "has the real degree distributions"
            : "misses the real degree distributions by a KS of " + NumberText.brief(gap);
    String structure =
        differences.isEmpty()
            ? "Clustering, reciprocity, path length, modularity and the largest strong component are within 10% or 0.01 of the real graph's."
            : "More than 10% off: " + String.join(", ", differences) + ".";
    return new ReportPage.Conclusion(
        series, set.name() + " " + degrees, List.of(structure), List.of());
  }

  private static List<ReportPage.Block> method() {
    return List.of(
        new ReportPage.Heading("Method"),
        new ReportPage.Paragraph(
            "Loops and repeated edges are left out. KS and MSD follow Papoudakis, Preux and Monperrus, “A generative model for sparse, evolving digraphs”, 2017. Computed by Verisim."),
        new ReportPage.Glossary(
            List.of(
                new Term("KS", "The largest gap between two cumulative degree distributions."),
                new Term(
                    "MSD",
                    "The mean squared difference of the sorted degrees. A graph of fewer nodes is padded with zeros, so it suits graphs of one size."),
                new Term(
                    "Diameter, path length",
                    "The longest and the mean shortest path between connected nodes, ignoring directions."),
                new Term(
                    "Clustering, transitivity",
                    "The share of pairs of neighbours that are linked: as a mean over the nodes, and over all pairs at once."),
                new Term("Reciprocity", "The share of edges whose reverse is there too."),
                new Term(
                    "Assortativity",
                    "The correlation of a source's out-degree with its target's in-degree."),
                new Term(
                    "Modularity",
                    "Of the communities that the Louvain method finds, ignoring directions."))));
  }
}
