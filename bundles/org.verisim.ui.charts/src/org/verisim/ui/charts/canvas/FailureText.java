package org.verisim.ui.charts.canvas;

import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.ui.workspace.WorkspacePaths;

/** Puts failures into words for the user. */
public final class FailureText {
  private static final int MOST_LINES = 8;

  private FailureText() {}

  /** A message with its file named as the workspace names it. */
  static String line(Diagnostic diagnostic) {
    Location place = diagnostic.location();
    if (!place.isKnown()) {
      return diagnostic.message();
    }
    String file =
        WorkspacePaths.fileAt(place.file()).map(WorkspacePaths::name).orElse(place.file());
    return new Location(file, place.line(), place.column()) + ": " + diagnostic.message();
  }

  /** A failure that is not the input's fault is logged as well, for a bug report. */
  public static String explain(Throwable failure) {
    if (failure instanceof InputException refusal) {
      return refusal.diagnostics().stream()
          .map(FailureText::line)
          .limit(MOST_LINES)
          .collect(Collectors.joining("\n"));
    }
    if (failure instanceof OutOfMemoryError) {
      return "The memory ran out. Raise -Xmx in eclipse.ini, or use the command line.";
    }
    ILog.of(FailureText.class).error("A bug in Verisim", failure);
    return "This is a bug in Verisim: " + failure + ". The Error Log has the details.";
  }
}
