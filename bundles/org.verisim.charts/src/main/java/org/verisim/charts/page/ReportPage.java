package org.verisim.charts.page;

import java.util.List;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.FigureTable;

/** The content of a report. All its text is plain text. */
public record ReportPage(String title, String subtitle, List<Block> blocks) {

  /** One part of a page. */
  public sealed interface Block {}

  /** Begins a section. */
  public record Heading(String text) implements Block {}

  /** Running text. */
  public record Paragraph(String text) implements Block {}

  /** A conclusion, set off in the colour of the series that it is about. */
  public record Conclusion(
      int series, String headline, List<String> paragraphs, List<String> points) implements Block {}

  /** A numbered table. */
  public record Tabulation(FigureTable table, String caption) implements Block {}

  /** A numbered figure of one or more panels, so many in a row. */
  public record Figure(String title, String caption, int columns, List<Chart> panels)
      implements Block {}

  /** Terms and what they mean. */
  public record Glossary(List<Term> terms) implements Block {}

  /** An entry of a glossary. */
  public record Term(String name, String meaning) {}
}
