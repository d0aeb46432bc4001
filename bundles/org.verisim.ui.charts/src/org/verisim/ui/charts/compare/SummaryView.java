package org.verisim.ui.charts.compare;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.verisim.api.internal.compare.ReportFile;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.data.Csv;
import org.verisim.charts.data.Table;
import org.verisim.charts.realism.RealismTables;
import org.verisim.charts.realism.Verdict;
import org.verisim.realism.compare.Comparison;
import org.verisim.ui.charts.canvas.Export;
import org.verisim.ui.charts.canvas.Notice;

/** Realism Summary: the verdicts and tables of {@code verisim compare}. */
public final class SummaryView extends ComparisonView {
  public static final String ID = "org.verisim.ui.charts.summary";

  private static final int MOST_WARNINGS = 5;
  private static final int LEAST_TEXT_WIDTH = 360;

  /** Legible on light and on dark. */
  private static final Color WARNING = new Color(0xD5, 0x5E, 0x00);

  private Notice area;
  private ScrolledComposite scroller;
  private Composite body;
  private Composite words;
  private Composite figures;
  private List<Export> exports = List.of();

  @Override
  Control createControls(Notice parent) {
    area = parent;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);

    GridLayoutFactory.swtDefaults().margins(8, 8).spacing(12, 8).applyTo(body);
    words = column();
    figures = column();
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(24);
    scroller.addListener(SWT.Resize, event -> fit());
    return body;
  }

  @Override
  void show(Showing.Result result) {
    clear();
    Comparison comparison = result.comparison();
    for (Comparison.Finding finding : comparison.findings()) {
      Verdict verdict = Verdict.of(comparison, finding);
      addText(words, verdict.headline(), verdict.paragraphs(), verdict.telltales());
    }
    List<String> warnings = result.warnings();
    if (!warnings.isEmpty()) {
      String count = warnings.size() == 1 ? "1 warning" : warnings.size() + " warnings";
      addText(words, count, List.of(), warnings.stream().limit(MOST_WARNINGS).toList());
    }
    RealismTables tables = new RealismTables(comparison);
    addTable(tables.realism());
    addTable(tables.overview());
    exports =
        List.of(
            new Export(
                "HTML Report",
                "realism.html",
                (file, progress) -> ReportFile.write(comparison, file, progress)),
            csv("CSV of the Metrics", "metrics.csv", tables.realism()),
            csv("CSV of the Sets", "sets.csv", tables.overview()));
    area.reveal(scroller);
    fit();
  }

  @Override
  void clear() {
    exports = List.of();
    for (Control child :
        Stream.of(words, figures).flatMap(column -> Stream.of(column.getChildren())).toList()) {
      // A control takes its menu with it, and this one is shared.
      child.setMenu(null);
      child.dispose();
    }
  }

  @Override
  public List<Export> exports() {
    return exports;
  }

  private static Export csv(String label, String fileName, Table table) {
    return new Export(
        label, fileName, (file, progress) -> AtomicFile.writeText(file, Csv.of(table)));
  }

  private Composite column() {
    Composite column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
    return column;
  }

  /** The tables stand beside the verdicts where there is room, and else below them. */
  private void fit() {
    int tableWidth =
        Stream.of(figures.getChildren())
            .mapToInt(child -> child.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
            .max()
            .orElse(0);
    boolean isWide = scroller.getClientArea().width > tableWidth + LEAST_TEXT_WIDTH;
    ((GridLayout) body.getLayout()).numColumns = isWide ? 2 : 1;
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    GridDataFactory.fillDefaults()
        .grab(!isWide, false)
        .hint(isWide ? tableWidth : SWT.DEFAULT, SWT.DEFAULT)
        .applyTo(figures);
    body.layout(true, true);
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  private void addText(
      Composite parent, String headline, List<String> paragraphs, List<String> points) {
    StyledText text = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
    text.setCaret(null);
    text.setMargins(6, 4, 6, 4);
    text.setLineSpacing(2);

    text.setText(headline);
    paragraphs.forEach(paragraph -> text.append("\n" + paragraph));
    points.forEach(point -> text.append("\n•  " + point));
    text.setStyleRange(new StyleRange(0, headline.length(), null, null, SWT.BOLD));
    for (int line = 1; line < text.getLineCount(); line++) {
      text.setLineVerticalIndent(line, 4);
    }
    if (!points.isEmpty()) {
      text.setLineWrapIndent(1 + paragraphs.size(), points.size(), 14);
    }
    add(text);
  }

  private void addTable(Table content) {
    addText(figures, content.title(), List.of(), List.of());
    var table =
        new org.eclipse.swt.widgets.Table(
            figures, SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.H_SCROLL);
    table.setHeaderVisible(true);
    for (String title : content.header()) {
      new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT)
          .setText(title.replace("&", "&&"));
    }
    for (List<Table.Cell> row : content.rows()) {
      TableItem item = new TableItem(table, SWT.NONE);
      for (int column = 0; column < row.size(); column++) {
        item.setText(column, row.get(column).text());
        if (row.get(column).standsOut()) {
          item.setForeground(column, WARNING);
          item.setFont(
              column, JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        }
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 16);
    }
    // GTK stretches the last column, which would carry its figures far from the others.
    new TableColumn(table, SWT.NONE).setWidth(24);
    add(table);
  }

  private void add(Control control) {
    control.setMenu(body.getMenu());
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(control);
  }
}
