package org.verisim.run.report;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFile;
import org.verisim.charts.draw.ChartFont;
import org.verisim.charts.page.HtmlPage;
import org.verisim.charts.page.ReportPage;

/** A claim on the file of an HTML report, or on none where no report is wanted. */
public final class ReportFile {
  public static final ReportFile NONE = new ReportFile(null);

  private final @Nullable OwnedFile file;

  private ReportFile(@Nullable OwnedFile file) {
    this.file = file;
  }

  /** Refuses a report that could not, or must not, be written. */
  public static ReportFile claim(
      @Nullable Path file, OutputClaims claims, OutputRules rules, Progress progress) {
    if (file == null) {
      return NONE;
    }
    if (!ChartFont.isAvailable()) {
      throw new InputException(
          Location.of(file),
          "Java finds no font to lay out the charts with; install one, such as Debian's fontconfig"
              + " and fonts-dejavu-core, and use a JDK that is not headless-only");
    }
    return new ReportFile(
        claims.file(
            file, "report", rules, OwnedFile.mentions("content=\"Verisim report"), progress));
  }

  public boolean isWanted() {
    return file != null;
  }

  /** Draws the page out of sight, and refuses if it could not be committed. */
  public void stage(Supplier<ReportPage> page, Progress progress) {
    if (file != null) {
      file.stageText(HtmlPage.of(page.get(), progress), progress);
    }
  }

  public void commit() {
    if (file != null) {
      file.commit();
    }
  }

  public void write(Supplier<ReportPage> page, Progress progress) {
    stage(page, progress);
    commit();
  }
}
