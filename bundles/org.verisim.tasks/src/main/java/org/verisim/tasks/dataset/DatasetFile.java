package org.verisim.tasks.dataset;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.run.spec.DatasetSpec;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.EngineSpec;
import org.verisim.tasks.paths.ScriptPaths;
import org.verisim.tasks.paths.WorkspaceRegistry;
import org.verisim.tasks.read.VsConfigReader;
import org.verisim.tasks.script.DatasetTask;
import org.verisim.tasks.script.TaskScript;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingKey;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.TaskSettings;

/** Reads a JSON plan, or the one dataset task of a task file. The plan is not checked yet. */
public final class DatasetFile {
  private DatasetFile() {}

  /** The caller's destination replaces the task's, whose leave to overwrite stands. */
  public static DatasetSpec read(Path file, Destination destination, Progress progress) {
    String text = TextFiles.read(file);
    if (text.stripLeading().startsWith("{")
        || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return new DatasetSpec(
          Location.of(file),
          PlanJson.read(text, file.toString()),
          DatasetTaskCompiler.DEFAULT_FORMAT,
          false,
          List.of(),
          EngineSpec.LOCAL,
          destination);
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
    SettingPaths places =
        new SettingPaths(
            ScriptPaths.of(script, file, WorkspaceRegistry.NONE), script.files(), progress);
    boolean overwrite =
        settings.flag(SettingKey.OVERWRITE).orElse(false) || destination.overwrite();
    return DatasetTaskCompiler.compile(
        tasks.get(0),
        new TaskSettings(
            tasks.get(0).location(),
            settings,
            places,
            errors,
            null,
            new Destination(destination.folder(), destination.report(), overwrite)));
  }
}
