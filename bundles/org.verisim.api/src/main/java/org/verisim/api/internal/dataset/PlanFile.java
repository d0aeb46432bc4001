package org.verisim.api.internal.dataset;

import java.nio.file.Path;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.dataset.plan.Plan;
import org.verisim.dataset.plan.PlanJson;

/** Reads a dataset's plan. */
public final class PlanFile {
  private PlanFile() {}

  public static Plan read(Path file, Progress progress) {
    return PlanJson.read(TextFiles.read(file), file.toString());
  }
}
