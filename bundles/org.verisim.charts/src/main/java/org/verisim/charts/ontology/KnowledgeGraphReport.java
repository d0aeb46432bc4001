package org.verisim.charts.ontology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.Chart.Axis;
import org.verisim.charts.data.Chart.Scale;
import org.verisim.charts.data.Chart.Series;
import org.verisim.charts.data.Chart.Step;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.data.FigureTable.Cell;
import org.verisim.charts.data.NumberText;
import org.verisim.charts.page.ReportPage;
import org.verisim.ontology.GraphSummary;
import org.verisim.ontology.GraphSummary.Count;
import org.verisim.ontology.KeyMeasure;
import org.verisim.ontology.ReasonerVerdict;
import org.verisim.ontology.config.OntologyKey;

/** The report on a knowledge graph: asked against achieved, degrees, classes and relations. */
public final class KnowledgeGraphReport {
  private static final int MOST_BARS = 12;

  private KnowledgeGraphReport() {}

  public static ReportPage of(GraphSummary summary, ReasonerVerdict verdict) {
    List<ReportPage.Block> blocks = new ArrayList<>(List.of(conclusion(summary, verdict)));
    if (summary.triples() > 0) {
      blocks.add(new ReportPage.Heading("Degrees and relations"));
      blocks.add(
          new ReportPage.Figure(
              "Degrees and relations",
              "Left: the entities that are the subject (out) or the object (in) of at least so many triples; a straight line is a power law. Right: the triples of each relation.",
              2,
              List.of(
                  degrees(summary),
                  ranks("Triples per relation", "Relation", "Triples", summary.relations()))));
    }
    blocks.add(new ReportPage.Heading("Classes"));
    List<Chart> panels =
        new ArrayList<>(
            List.of(depths("Classes by depth", "Classes", summary.classesByDepth(), 1)));
    if (summary.entities() > 0) {
      panels.add(
          depths("Entities by depth of their class", "Entities", summary.entitiesByDepth(), 0));
      panels.add(ranks("Instances per class", "Class", "Instances", summary.classes()));
      panels.add(largest(summary.classes()));
    }
    blocks.add(
        new ReportPage.Figure(
            "Classes",
            "A top class has depth 1. An entity counts for the classes that are stated for it, and not for their superclasses.",
            2,
            panels));
    blocks.add(new ReportPage.Heading("Parameters"));
    blocks.add(
        new ReportPage.Tabulation(
            table(summary.measures()),
            "Each figure is measured on the result. Those that were missed stand out."));
    String size =
        String.format(
            Locale.ROOT,
            "%,d classes, %,d relations, %,d entities, %,d triples, %,d literals",
            summary.classes().size(),
            summary.relations().size(),
            summary.entities(),
            summary.triples(),
            summary.literals());
    return new ReportPage(("Knowledge graph " + summary.name()).strip(), size, blocks);
  }

  /** Asked against achieved. */
  public static FigureTable table(List<KeyMeasure> measures) {
    List<List<Cell>> rows = new ArrayList<>();
    for (KeyMeasure measure : measures) {
      int decimals = measure.key().type() == OntologyKey.Type.WHOLE ? 0 : 2;
      rows.add(
          List.of(
              Cell.of(measure.key().id()),
              Cell.of(NumberText.fixed(measure.asked(), decimals)),
              new Cell(NumberText.fixed(measure.achieved(), decimals), !measure.isMet())));
    }
    return new FigureTable(
        "Asked against achieved", List.of("Parameter", "Asked", "Achieved"), rows);
  }

  private static ReportPage.Block conclusion(GraphSummary summary, ReasonerVerdict verdict) {
    List<String> missed =
        summary.measures().stream()
            .filter(measure -> !measure.isMet())
            .map(measure -> measure.key() + " " + measure.rivals() + ".")
            .toList();
    String checks =
        switch (verdict) {
          case CONSISTENT, INCONSISTENT -> "The rule check and HermiT agree on this.";
          case UNDECIDED -> "The rule check shows this; HermiT did not come to an answer.";
          case NOT_ASKED -> "The rule check shows this; HermiT was not asked.";
        };
    String headline =
        summary.inconsistencies() == 0
            ? "Consistent"
            : "Inconsistent on purpose (faults: " + summary.inconsistencies() + ")";
    String fit = missed.isEmpty() ? " Every parameter was met." : " These parameters were missed:";
    return new ReportPage.Conclusion(0, headline, List.of(checks + fit), missed);
  }

  private static Chart degrees(GraphSummary summary) {
    return new Chart.Curves(
        "Degree distribution",
        new Axis("Degree", Scale.LOGARITHMIC),
        new Axis("Entities with at least this degree", Scale.LOGARITHMIC),
        List.of(tail("Out", summary.outDegrees()), tail("In", summary.inDegrees())),
        false);
  }

  private static Series<Step> tail(String name, SortedMap<Integer, Integer> degrees) {
    SortedMap<Integer, Integer> positive = degrees.tailMap(1);
    int left = positive.values().stream().mapToInt(Integer::intValue).sum();
    List<Step> steps = new ArrayList<>();
    for (Map.Entry<Integer, Integer> degree : positive.entrySet()) {
      steps.add(Step.at(degree.getKey(), left));
      left -= degree.getValue();
    }
    return new Series<>(name, steps);
  }

  private static Chart depths(String title, String what, List<Integer> counts, int first) {
    List<String> depths =
        IntStream.range(first, first + counts.size())
            .mapToObj(depth -> depth == 0 ? "untyped" : Integer.toString(depth))
            .toList();
    return new Chart.Bars(
        title,
        "Depth",
        depths,
        new Axis(what, Scale.WHOLE),
        List.of(new Series<>(what, counts.stream().map(Integer::doubleValue).toList())));
  }

  private static Chart ranks(String title, String of, String what, List<Count> counts) {
    List<Count> sorted = descending(counts);
    List<Step> steps =
        IntStream.range(0, sorted.size())
            .mapToObj(rank -> Step.at(rank + 1, sorted.get(rank).count()))
            .toList();
    return new Chart.Curves(
        title,
        new Axis(of + ", by rank", Scale.WHOLE),
        new Axis(what, Scale.WHOLE),
        List.of(new Series<>(what, steps)),
        false);
  }

  private static Chart largest(List<Count> classes) {
    List<Count> top = descending(classes).stream().limit(MOST_BARS).toList();
    return new Chart.Bars(
        "Largest classes",
        "Class",
        top.stream().map(Count::name).toList(),
        new Axis("Instances", Scale.WHOLE),
        List.of(
            new Series<>("Instances", top.stream().map(count -> (double) count.count()).toList())));
  }

  private static List<Count> descending(List<Count> counts) {
    return counts.stream().sorted(Comparator.comparingInt(Count::count).reversed()).toList();
  }
}
