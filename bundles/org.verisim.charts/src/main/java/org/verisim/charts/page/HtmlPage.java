package org.verisim.charts.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.CsvExport;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.draw.ChartDrawing;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.SvgImage;

/** Writes a page as one HTML file with its charts inline. The same page gives the same bytes. */
public final class HtmlPage {
  private static final int FORMAT_VERSION = 1;
  private static final int CONTENT_WIDTH = 1020;

  private final StringBuilder html = new StringBuilder();
  private final Progress progress;
  private int tables;
  private int figures;

  private HtmlPage(Progress progress) {
    this.progress = progress;
  }

  public static String of(ReportPage page, Progress progress) {
    HtmlPage writer = new HtmlPage(progress);
    progress.begin("Drawing", page.blocks().size());
    writer.html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="generator" content="Verisim report, format %s">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        <main>
        """
            .formatted(FORMAT_VERSION, escaped(page.title()), resource("page.css")));
    writer.element("h1", "", page.title());
    writer.element("p", " class=\"subtitle\"", page.subtitle());
    for (ReportPage.Block block : page.blocks()) {
      writer.block(block);
      progress.worked(1);
    }
    writer.html.append(
        "</main>\n<script>\n" + resource("page.js") + "</script>\n</body>\n</html>\n");
    return writer.html.toString();
  }

  private void block(ReportPage.Block block) {
    if (block instanceof ReportPage.Heading heading) {
      element("h2", "", heading.text());
    } else if (block instanceof ReportPage.Paragraph paragraph) {
      element("p", "", paragraph.text());
    } else if (block instanceof ReportPage.Conclusion conclusion) {
      conclusion(conclusion);
    } else if (block instanceof ReportPage.Tabulation tabulation) {
      table(tabulation.table(), tabulation.caption());
    } else if (block instanceof ReportPage.Figure figure) {
      figure(figure);
    } else if (block instanceof ReportPage.Glossary glossary) {
      html.append("<dl>\n");
      for (ReportPage.Term term : glossary.terms()) {
        element("dt", "", term.name());
        element("dd", "", term.meaning());
      }
      html.append("</dl>\n");
    }
  }

  private void conclusion(ReportPage.Conclusion conclusion) {
    int colour = ChartTheme.LIGHT.series(conclusion.series()).getRGB() & 0xFFFFFF;
    html.append("<section class=\"conclusion\" style=\"border-color:#%06x\">\n".formatted(colour));
    element("h3", "", conclusion.headline());
    conclusion.paragraphs().forEach(text -> element("p", "", text));
    if (!conclusion.points().isEmpty()) {
      html.append("<ul>\n");
      conclusion.points().forEach(text -> element("li", "", text));
      html.append("</ul>\n");
    }
    html.append("</section>\n");
  }

  private void table(FigureTable table, String caption) {
    html.append("<figure class=\"table\">\n");
    caption("Table " + ++tables + ". " + table.title() + ".", caption);
    html.append("<div class=\"scroll\"><table>\n<thead><tr>");
    table.header().forEach(text -> element("th", " scope=\"col\"", text));
    html.append("</tr></thead>\n<tbody>\n");
    for (List<FigureTable.Cell> row : table.rows()) {
      html.append("<tr>");
      element("th", " scope=\"row\"", row.get(0).text());
      for (FigureTable.Cell cell : row.subList(1, row.size())) {
        element("td", cell.standsOut() ? " class=\"out\"" : "", cell.text());
      }
      html.append("</tr>\n");
    }
    html.append("</tbody>\n</table></div>\n<div class=\"save\">");
    html.append(csvLink(CsvExport.of(table), "table-" + tables)).append("</div>\n</figure>\n");
  }

  private void figure(ReportPage.Figure figure) {
    if (figure.panels().isEmpty()) {
      return;
    }
    int number = ++figures;
    html.append("<figure>\n<div class=\"panels columns-" + figure.columns() + "\">\n");
    IntStream.range(0, figure.panels().size())
        .parallel()
        .mapToObj(
            i ->
                panel(figure.panels().get(i), figure.columns(), "figure-" + number + "-" + (i + 1)))
        .toList()
        .forEach(html::append);
    html.append("</div>\n");
    caption("Figure " + number + ". " + figure.title() + ".", figure.caption());
    html.append("</figure>\n");
  }

  private String panel(Chart chart, int columns, String id) {
    progress.checkCancelled();
    ChartDrawing drawing = new ChartDrawing(chart, ChartTheme.LIGHT);
    int width = CONTENT_WIDTH / columns;
    String file = id + "-" + chart.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return "<div class=\"panel\">%s<div class=\"save\"><a href=\"#\" data-svg download=\"%s.svg\">SVG</a>%s</div></div>\n"
        .formatted(
            SvgImage.of(drawing, width, drawing.heightFor(width), id + "-"),
            file,
            csvLink(CsvExport.of(List.of(chart)), file));
  }

  private void caption(String lead, String text) {
    html.append("<figcaption><b>" + escaped(lead) + "</b> " + escaped(text) + "</figcaption>\n");
  }

  private void element(String tag, String attributes, String text) {
    html.append("<" + tag + attributes + ">" + escaped(text) + "</" + tag + ">\n");
  }

  private static String csvLink(String csv, String file) {
    return "<a download=\"%s.csv\" href=\"data:text/csv;base64,%s\">CSV</a>"
        .formatted(file, Base64.getEncoder().encodeToString(csv.getBytes(UTF_8)));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
