package org.verisim.run.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.draw.ChartFont;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.realism.RealismReport;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.compare.SetComparison;

/** Writes a comparison as an HTML page. */
public final class ReportFile {
  private ReportFile() {}

  /** Refuses a report that could not, or must not, be written. */
  public static void requireWritable(Path file) {
    // A slip of the hand must not replace a metamodel or a model.
    if (Files.isRegularFile(file)
        && !file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw new InputException(
          Location.of(file), "the report would replace this file; name one that ends in .html");
    }
    if (!ChartFont.isAvailable()) {
      throw new InputException(
          Location.of(file),
          "Java finds no font to lay out the charts with; install one, such as Debian's fontconfig"
              + " and fonts-dejavu-core, and use a JDK that is not headless-only");
    }
  }

  public static void write(SetComparison comparison, Path file, Progress progress) {
    requireWritable(file);
    String packages =
        comparison.dimensions().schema().types().stream()
            .map(NodeType::packageName)
            .distinct()
            .collect(Collectors.joining(", ", "Metamodel ", ""));
    AtomicFile.writeText(
        file, HtmlPage.of(RealismReport.of(comparison, packages, progress), progress));
  }
}
