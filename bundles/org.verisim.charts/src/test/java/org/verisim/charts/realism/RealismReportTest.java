package org.verisim.charts.realism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.charts.data.Chart;
import org.verisim.charts.page.HtmlPage;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.realism.compare.SampleModel;
import org.verisim.realism.compare.SampleSet;
import org.verisim.realism.compare.SetComparer;
import org.verisim.realism.compare.SetComparison;

class RealismReportTest {
  private final SchemaBuilder builder = new SchemaBuilder();
  private final NodeType folder = builder.type("files", "Folder");
  private final Reference inside =
      builder.reference(folder, "inside", folder, Bounds.ANY).asContainment();
  private final Schema schema = builder.build();

  @Test
  void theVerdictNamesWhatGivesASetAway() {
    SetComparison comparison = compare(stars("real", 5, 17), stars("big", 40, 52));

    RealismVerdict verdict = RealismVerdict.of(comparison, comparison.findings().get(0));

    assertEquals("big: easy to tell from the real models", verdict.headline());
    assertEquals(
        "The number of objects is too high: 46.5 on average, against 11.5 in real models.",
        verdict.telltales().get(0));
  }

  @Test
  void copiesGetNoPraise() {
    SetComparison comparison = compare(stars("real", 5, 17), stars("same", 5, 17));

    assertEquals(
        "same: too close to the real models to count as new",
        RealismVerdict.of(comparison, comparison.findings().get(0)).headline());
  }

  @Test
  void aCurveWeighsEveryModelAlike() {
    Chart chart =
        new RealismCharts(compare(stars("real", 1, 3), stars("other", 3, 4)))
            .distributions()
            .get(0);

    // The leaves are 1 of 2 objects in one model and 2 of 3 in the other.
    assertEquals(
        (1 / 2.0 + 2 / 3.0) / 2, ((Chart.Curves) chart).series().get(0).items().get(0).y(), 1e-12);
  }

  @Test
  void theReportIsSelfContainedRepeatableAndKeepsNamesAsText() {
    SetComparison comparison = compare(stars("real", 5, 17), stars("<img src=x>", 40, 41));

    String html = html(comparison);

    assertTrue(html.contains("<svg") && html.contains("&lt;img src=x&gt;"));
    assertFalse(html.contains("<img") || html.contains("href=\"http") || html.contains("NaN"));
    assertEquals(html, html(comparison));
  }

  @Test
  void oneModelASideStillGivesAReport() {
    String html = html(compare(stars("real", 1, 2), stars("other", 3, 4)));

    assertTrue(html.contains("other: too few models for a verdict"));
    assertFalse(html.contains("NaN"));
  }

  private static String html(SetComparison comparison) {
    return HtmlPage.of(RealismReport.of(comparison, "files", Progress.NONE), Progress.NONE);
  }

  private SetComparison compare(SampleSet real, SampleSet generated) {
    return new SetComparer(schema, List.of(), List.of(), List.of(2), 0)
        .compare(real, List.of(generated), Progress.NONE);
  }

  /** Folders that each hold a number of empty ones. */
  private SampleSet stars(String name, int fewest, int tooMany) {
    return new SampleSet(name, IntStream.range(fewest, tooMany).mapToObj(this::star).toList());
  }

  private SampleModel star(int leaves) {
    Graph graph = new Graph(schema);
    graph.addNode(folder);
    IntStream.range(0, leaves).forEach(i -> graph.link(0, inside, graph.addNode(folder)));
    return new SampleModel(leaves + ".xmi", graph);
  }
}
