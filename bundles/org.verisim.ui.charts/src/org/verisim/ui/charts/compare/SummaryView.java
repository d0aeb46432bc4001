package org.verisim.ui.charts.compare;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.realism.RealismTables;
import org.verisim.charts.realism.RealismVerdict;
import org.verisim.realism.compare.SetComparison;
import org.verisim.run.compare.ComparisonTask;
import org.verisim.ui.charts.canvas.ExportFormat;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.charts.canvas.SummarySheet;

/** Realism Summary: the verdicts and tables of {@code verisim compare}. */
public final class SummaryView extends ComparisonView {
  public static final String ID = "org.verisim.ui.charts.summary";

  private static final int MOST_WARNINGS = 5;

  private NoticeArea area;
  private SummarySheet sheet;
  private List<ExportFormat> exports = List.of();

  @Override
  Control createControls(NoticeArea parent) {
    area = parent;
    sheet = new SummarySheet(parent);
    return sheet.getContent();
  }

  @Override
  void show(ShownComparison.Result result) {
    clear();
    SetComparison comparison = result.comparison();
    for (SetComparison.Finding finding : comparison.findings()) {
      RealismVerdict verdict = RealismVerdict.of(comparison, finding);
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
            new ExportFormat(
                "HTML Report",
                "realism.html",
                (file, progress) ->
                    AtomicFile.writeText(
                        file, HtmlPage.of(ComparisonTask.page(comparison, progress), progress))),
            ExportFormat.of("CSV of the Metrics", "metrics.csv", tables.realism()),
            ExportFormat.of("CSV of the Sets", "sets.csv", tables.overview()));
    area.reveal(sheet);
    sheet.fit();
  }

  @Override
  void clear() {
    exports = List.of();
    sheet.clear();
  }

  @Override
  public List<ExportFormat> exports() {
    return exports;
  }
}
