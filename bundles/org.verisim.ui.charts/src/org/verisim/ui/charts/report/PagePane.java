package org.verisim.ui.charts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.page.ReportPage;
import org.verisim.ui.charts.canvas.CanvasScene;
import org.verisim.ui.charts.canvas.ExportFormat;
import org.verisim.ui.charts.canvas.NoticeArea;
import org.verisim.ui.charts.canvas.SceneCanvas;
import org.verisim.ui.charts.canvas.SummarySheet;

/** Shows a page a part at a time: each of its figures, or its words and tables together. */
final class PagePane {
  private static final String SUMMARY = "Summary";

  private final Composite body;
  private final Combo chooser;
  private final Label caption;
  private final NoticeArea stack;
  private final SceneCanvas canvas;
  private final SummarySheet sheet;
  private String chosen = "";
  private ReportPage page = new ReportPage("", "", List.of());

  /** Ends the bar's row of four columns, adds another, and fills the rest of the body. */
  PagePane(Composite bar, Composite body) {
    this.body = body;
    new Label(bar, SWT.NONE).setText("Show:");
    chooser = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(160, SWT.DEFAULT).applyTo(chooser);
    chooser.addListener(
        SWT.Selection,
        event -> {
          chosen = chooser.getText();
          showChoice();
        });
    caption = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(caption);
    stack = new NoticeArea(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(stack);
    canvas = new SceneCanvas(stack);
    sheet = new SummarySheet(stack);
  }

  Control menuOwner() {
    return canvas.getContent();
  }

  /** The choice outlasts a change of page, if the new one has it too. */
  void show(ReportPage shown) {
    page = shown;
    chooser.setItems(
        Stream.concat(figures().stream().map(ReportPage.Figure::title), Stream.of(SUMMARY))
            .toArray(String[]::new));
    chooser.select(Math.max(0, chooser.indexOf(chosen)));
    showChoice();
  }

  void say(String headline, String reason) {
    page = new ReportPage("", "", List.of());
    chooser.removeAll();
    caption.setText("");
    canvas.say(headline, reason);
  }

  List<ExportFormat> exports() {
    ReportPage whole = page;
    if (whole.blocks().isEmpty()) {
      return List.of();
    }
    List<ExportFormat> exports = new ArrayList<>(canvas.exports());
    for (ReportPage.Tabulation each :
        isSummary() ? blocks(ReportPage.Tabulation.class) : List.<ReportPage.Tabulation>of()) {
      FigureTable table = each.table();
      exports.add(
          ExportFormat.of(
              "CSV of " + table.title(), ExportFormat.fileName(table.title()) + ".csv", table));
    }
    exports.add(
        new ExportFormat(
            "HTML Report",
            "report.html",
            (file, progress) -> AtomicFile.writeText(file, HtmlPage.of(whole, progress))));
    return exports;
  }

  private boolean isSummary() {
    return chooser.getSelectionIndex() == figures().size();
  }

  private void showChoice() {
    if (isSummary()) {
      canvas.say("", "");
      fillSheet();
      explain(page.subtitle());
      stack.reveal(sheet);
      sheet.fit();
    } else {
      ReportPage.Figure figure = figures().get(chooser.getSelectionIndex());
      explain(figure.caption());
      canvas.show(new CanvasScene.OfCharts(figure.title(), figure.panels()));
    }
  }

  private void explain(String text) {
    caption.setText(LegacyActionTools.escapeMnemonics(text));
    body.layout(true, true);
  }

  private void fillSheet() {
    sheet.clear();
    sheet.getContent().setMenu(menuOwner().getMenu());
    String heading = page.title();
    for (ReportPage.Block block : page.blocks()) {
      if (block instanceof ReportPage.Heading section) {
        heading = section.text();
      } else if (block instanceof ReportPage.Paragraph paragraph) {
        sheet.addNote(heading, List.of(paragraph.text()), List.of());
      } else if (block instanceof ReportPage.Conclusion verdict) {
        sheet.addText(verdict.headline(), verdict.paragraphs(), verdict.points());
      } else if (block instanceof ReportPage.Tabulation table) {
        sheet.addTable(table.table(), table.caption().lines().toList());
      } else if (block instanceof ReportPage.Glossary glossary) {
        sheet.addNote(
            "Terms",
            List.of(),
            glossary.terms().stream().map(term -> term.name() + ": " + term.meaning()).toList());
      }
    }
  }

  private List<ReportPage.Figure> figures() {
    return blocks(ReportPage.Figure.class).stream()
        .filter(each -> !each.panels().isEmpty())
        .toList();
  }

  private <B> List<B> blocks(Class<B> kind) {
    return page.blocks().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
