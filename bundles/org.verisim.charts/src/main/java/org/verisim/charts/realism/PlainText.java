package org.verisim.charts.realism;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verisim.charts.data.FigureTable;
import org.verisim.realism.compare.SetComparison;

/** A comparison for a terminal. The verdicts come last, where the eye rests. */
public final class PlainText {
  private static final Pattern LINE = Pattern.compile("(\\S.{0,94}|\\S+)(?:\\s+|$)");

  private PlainText() {}

  public static String of(SetComparison comparison) {
    RealismTables tables = new RealismTables(comparison);
    FigureTable realism = tables.realism();
    String figures =
        tables.overview().toPlainText() + "\n" + realism.title() + "\n" + realism.toPlainText();
    StringBuilder text = new StringBuilder(figures);
    if (tables.hasWarnings()) {
      text.append("* a warning sign\n");
    }
    for (SetComparison.Finding finding : comparison.findings()) {
      RealismVerdict verdict = RealismVerdict.of(comparison, finding);
      text.append('\n').append(verdict.headline()).append('\n');
      verdict.paragraphs().forEach(paragraph -> wrap(paragraph, "  ", text));
      verdict.telltales().forEach(telltale -> wrap(telltale, "  - ", text));
    }
    return text.toString();
  }

  private static void wrap(String paragraph, String lead, StringBuilder text) {
    Matcher line = LINE.matcher(paragraph);
    for (String indent = lead; line.find(); indent = " ".repeat(lead.length())) {
      text.append(indent).append(line.group(1)).append('\n');
    }
  }
}
