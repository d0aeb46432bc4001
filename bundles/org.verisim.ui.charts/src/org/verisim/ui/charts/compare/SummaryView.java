package org.verisim.ui.charts.compare;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.verisim.api.internal.compare.ReportFile;
import org.verisim.charts.realism.RealismTables;
import org.verisim.charts.realism.Verdict;
import org.verisim.realism.compare.Comparison;
import org.verisim.ui.charts.canvas.Export;
import org.verisim.ui.charts.canvas.Notice;
import org.verisim.ui.charts.canvas.Sheet;

/** Realism Summary: the verdicts and tables of {@code verisim compare}. */
public final class SummaryView extends ComparisonView {
  public static final String ID = "org.verisim.ui.charts.summary";

  private static final int MOST_WARNINGS = 5;

  private Notice area;
  private Sheet sheet;
  private List<Export> exports = List.of();

  @Override
  Control createControls(Notice parent) {
    area = parent;
    sheet = new Sheet(parent);
    return sheet.getContent();
  }

  @Override
  void show(Showing.Result result) {
    clear();
    Comparison comparison = result.comparison();
    for (Comparison.Finding finding : comparison.findings()) {
      Verdict verdict = Verdict.of(comparison, finding);
      sheet.addText(verdict.headline(), verdict.paragraphs(), verdict.telltales());
    }
    List<String> warnings = result.warnings();
    if (!warnings.isEmpty()) {
      String count = warnings.size() == 1 ? "1 warning" : warnings.size() + " warnings";
      sheet.addText(count, List.of(), warnings.stream().limit(MOST_WARNINGS).toList());
    }
    RealismTables tables = new RealismTables(comparison);
    sheet.addTable(tables.realism(), List.of());
    sheet.addTable(tables.overview(), List.of());
    exports =
        List.of(
            new Export(
                "HTML Report",
                "realism.html",
                (file, progress) -> ReportFile.write(comparison, file, progress)),
            Export.of("CSV of the Metrics", "metrics.csv", tables.realism()),
            Export.of("CSV of the Sets", "sets.csv", tables.overview()));
    area.reveal(sheet);
    sheet.fit();
  }

  @Override
  void clear() {
    exports = List.of();
    sheet.clear();
  }

  @Override
  public List<Export> exports() {
    return exports;
  }
}
