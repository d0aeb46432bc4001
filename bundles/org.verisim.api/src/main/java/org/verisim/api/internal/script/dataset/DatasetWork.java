package org.verisim.api.internal.script.dataset;

import org.verisim.api.internal.script.settings.Errors;
import org.verisim.api.internal.script.settings.GivenSettings;
import org.verisim.api.internal.script.settings.Places;
import org.verisim.api.internal.script.settings.Work;
import org.verisim.base.InputException;
import org.verisim.vsconfig.task.DatasetTask;

/** Checks a dataset task. */
public final class DatasetWork {
  private DatasetWork() {}

  public static Work of(DatasetTask task, GivenSettings settings, Places places, Errors errors) {
    new PlanCompiler(task, places, errors).compile(settings);
    return (folder, report, seed, progress) -> {
      throw new InputException(task.location(), "dataset tasks cannot be run yet");
    };
  }
}
