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
import org.verisim.charts.data.Table;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.page.Page;
import org.verisim.ui.charts.canvas.Export;
import org.verisim.ui.charts.canvas.Notice;
import org.verisim.ui.charts.canvas.Scene;
import org.verisim.ui.charts.canvas.SceneCanvas;
import org.verisim.ui.charts.canvas.Sheet;

/** Shows a page a part at a time: each of its figures, or its words and tables together. */
final class PagePane {
  private static final String SUMMARY = "Summary";

  private final Composite body;
  private final Combo chooser;
  private final Label caption;
  private final Notice stack;
  private final SceneCanvas canvas;
  private final Sheet sheet;
  private String chosen = "";
  private Page page = new Page("", "", List.of());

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
    stack = new Notice(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(stack);
    canvas = new SceneCanvas(stack);
    sheet = new Sheet(stack);
  }

  Control menuOwner() {
    return canvas.getContent();
  }

  /** The choice outlasts a change of page, if the new one has it too. */
  void show(Page shown) {
    page = shown;
    chooser.setItems(
        Stream.concat(figures().stream().map(Page.Figure::title), Stream.of(SUMMARY))
            .toArray(String[]::new));
    chooser.select(Math.max(0, chooser.indexOf(chosen)));
    showChoice();
  }

  void say(String headline, String reason) {
    page = new Page("", "", List.of());
    chooser.removeAll();
    caption.setText("");
    canvas.say(headline, reason);
  }

  List<Export> exports() {
    Page whole = page;
    if (whole.blocks().isEmpty()) {
      return List.of();
    }
    List<Export> exports = new ArrayList<>(canvas.exports());
    for (Page.Tabulation each :
        isSummary() ? blocks(Page.Tabulation.class) : List.<Page.Tabulation>of()) {
      Table table = each.table();
      exports.add(
          Export.of("CSV of " + table.title(), Export.fileName(table.title()) + ".csv", table));
    }
    exports.add(
        new Export(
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
      Page.Figure figure = figures().get(chooser.getSelectionIndex());
      explain(figure.caption());
      canvas.show(new Scene.OfCharts(figure.title(), figure.panels()));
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
    for (Page.Block block : page.blocks()) {
      if (block instanceof Page.Heading section) {
        heading = section.text();
      } else if (block instanceof Page.Paragraph paragraph) {
        sheet.addNote(heading, List.of(paragraph.text()), List.of());
      } else if (block instanceof Page.Conclusion verdict) {
        sheet.addText(verdict.headline(), verdict.paragraphs(), verdict.points());
      } else if (block instanceof Page.Tabulation table) {
        sheet.addTable(table.table(), table.caption().lines().toList());
      } else if (block instanceof Page.Glossary glossary) {
        sheet.addNote(
            "Terms",
            List.of(),
            glossary.terms().stream().map(term -> term.name() + ": " + term.meaning()).toList());
      }
    }
  }

  private List<Page.Figure> figures() {
    return blocks(Page.Figure.class).stream().filter(each -> !each.panels().isEmpty()).toList();
  }

  private <B> List<B> blocks(Class<B> kind) {
    return page.blocks().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
