package org.verisim.ui.charts.canvas;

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
import org.verisim.charts.data.FigureTable;

/** Verdicts and tables that scroll together. They share the menu of {@link #getContent}. */
public final class SummarySheet extends ScrolledComposite {
  private static final int LEAST_TEXT_WIDTH = 360;

  /** Legible on light and on dark. */
  private static final Color WARNING = new Color(0xD5, 0x5E, 0x00);

  private final Composite body;
  private final Composite words;
  private final Composite figures;

  public SummarySheet(Composite parent) {
    super(parent, SWT.V_SCROLL);
    body = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).spacing(12, 8).applyTo(body);
    words = column();
    figures = column();
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);
    getVerticalBar().setIncrement(24);
    addListener(SWT.Resize, event -> fit());
  }

  public void clear() {
    for (Control child :
        Stream.of(words, figures).flatMap(column -> Stream.of(column.getChildren())).toList()) {
      // A control takes its menu with it, and this one is shared.
      child.setMenu(null);
      child.dispose();
    }
  }

  private Composite column() {
    Composite column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
    return column;
  }

  /** The tables stand beside the verdicts where there is room, and else below them. */
  public void fit() {
    int tableWidth =
        Stream.of(figures.getChildren())
            .filter(child -> !(child instanceof StyledText))
            .mapToInt(child -> child.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
            .max()
            .orElse(0);
    boolean hasWords = words.getChildren().length > 0;
    words.setVisible(hasWords);
    boolean isWide = hasWords && getClientArea().width > tableWidth + LEAST_TEXT_WIDTH;
    ((GridLayout) body.getLayout()).numColumns = isWide ? 2 : 1;
    GridDataFactory.fillDefaults().grab(true, false).exclude(!hasWords).applyTo(words);
    GridDataFactory.fillDefaults()
        .grab(!isWide, false)
        .hint(isWide ? tableWidth : SWT.DEFAULT, SWT.DEFAULT)
        .applyTo(figures);
    body.layout(true, true);
    setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT).y);
  }

  public void addText(String headline, List<String> paragraphs, List<String> points) {
    addText(words, headline, paragraphs, points);
  }

  /** Adds text below the tables so far, in their column. */
  public void addNote(String headline, List<String> paragraphs, List<String> points) {
    addText(figures, headline, paragraphs, points);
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

  public void addTable(FigureTable content, List<String> caption) {
    addText(figures, content.title(), caption, List.of());
    var table =
        new org.eclipse.swt.widgets.Table(
            figures, SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.H_SCROLL);
    table.setHeaderVisible(true);
    for (String title : content.header()) {
      new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT)
          .setText(title.replace("&", "&&"));
    }
    for (List<FigureTable.Cell> row : content.rows()) {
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
