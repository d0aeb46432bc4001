package org.verisim.run.script.dataset;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.run.script.paths.ScriptPaths;
import org.verisim.run.script.paths.WorkspaceRegistry;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.GivenSettings;
import org.verisim.run.script.settings.Places;
import org.verisim.vsconfig.read.VsConfigReader;
import org.verisim.vsconfig.task.DatasetTask;
import org.verisim.vsconfig.task.TaskScript;

/** Reads a JSON plan, or the one dataset task of a task file. The plan is not checked yet. */
public final class DatasetFile {
  private DatasetFile() {}

  public static DatasetWork read(Path file, Progress progress) {
    String text = TextFiles.read(file);
    if (text.stripLeading().startsWith("{")
        || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return new DatasetWork(
          PlanJson.read(text, file.toString()), DatasetWork.DEFAULT_FORMAT, false, List.of());
    }
    TaskScript script = VsConfigReader.read(file.toString(), text).requireValid(progress);
    List<DatasetTask> tasks = script.tasks(DatasetTask.class);
    if (tasks.isEmpty()) {
      throw new InputException(
          Location.of(file),
          "there is no dataset task; add dataset { ... }, or run other tasks with 'verisim run'");
    } else if (tasks.size() > 1) {
      throw new InputException(
          tasks.get(1).location(),
          "this is a second dataset task; move it to a file of its own, or run them all with 'verisim run'");
    }
    ErrorCollector errors = new ErrorCollector();
    GivenSettings settings =
        new GivenSettings(tasks.get(0).settings(), DatasetKeys.OF_TASK, errors);
    Places places =
        new Places(ScriptPaths.of(script, file, WorkspaceRegistry.NONE), script.files(), progress);
    return DatasetWork.compile(tasks.get(0), settings, places, errors);
  }
}
