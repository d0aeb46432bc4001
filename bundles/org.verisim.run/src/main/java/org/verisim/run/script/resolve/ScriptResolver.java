package org.verisim.run.script.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.script.paths.ImportFinder;
import org.verisim.run.script.paths.ScriptPaths;
import org.verisim.run.script.paths.WorkspaceRegistry;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.Places;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.vsconfig.task.GenerateTask;
import org.verisim.vsconfig.task.SettingsTask;
import org.verisim.vsconfig.task.TaskScript;

/** Resolves a task file without running or writing anything, so an editor can show its errors. */
public final class ScriptResolver {
  private ScriptResolver() {}

  /**
   * Checks each task. For those that make models, it loads the imports and makes the problems.
   *
   * @throws InputException with all errors that were found
   * @throws UnsatisfiableException if a task's scopes plainly clash
   */
  public static ResolvedScript resolve(
      TaskScript script, Path file, WorkspaceRegistry registry, Progress progress) {
    ScriptPaths paths = ScriptPaths.of(script, file, registry);
    ErrorCollector errors = new ErrorCollector();
    if (script.tasks().isEmpty()) {
      throw new InputException(
          Location.of(file),
          "there is no task to run; add generate { ... }, digraph { ... }, ontology { ... } or dataset { ... }");
    }
    List<Step> steps = new ArrayList<>();
    if (!script.tasks(GenerateTask.class).isEmpty()) {
      errors.attempt(() -> problems(script, paths, progress)).ifPresent(steps::addAll);
    }
    Places places = new Places(paths, script.files(), progress);
    errors.each(
        script.tasks(),
        task -> {
          if (task instanceof SettingsTask direct) {
            steps.add(DirectTask.of(script.tasks().indexOf(task) + 1, direct, places));
          }
        });
    errors.throwIfAny();
    steps.sort(Comparator.comparingInt(Step::number));
    return new ResolvedScript(paths, List.copyOf(steps));
  }

  private static List<ResolvedTask> problems(
      TaskScript script, ScriptPaths paths, Progress progress) {
    ErrorCollector errors = new ErrorCollector();
    if (script.metamodels().isEmpty()) {
      throw new InputException(
          script.tasks(GenerateTask.class).get(0).location(),
          "there is no metamodel; begin the file with import epackage \"FILE.ecore\"");
    }
    ImportFinder imports = new ImportFinder(paths);
    List<Path> metamodels =
        errors.map(script.metamodels(), name -> imports.metamodel(name, progress));
    List<Path> queries = errors.map(script.queries(), name -> imports.queries(name, progress));
    errors.each(script.partialModels(), path -> paths.input(path, progress));
    errors.throwIfAny();

    LoadedDomain shared = load(metamodels, queries, progress);
    List<ResolvedTask> tasks = new ArrayList<>();
    errors.each(
        script.tasks(GenerateTask.class),
        task -> {
          boolean narrows =
              script.tasks(GenerateTask.class).size() > 1 && !task.valueScopes().isEmpty();
          LoadedDomain domain = narrows ? load(metamodels, queries, Progress.NONE) : shared;
          tasks.add(
              new TaskResolver(task, domain, paths, progress)
                  .resolve(script.tasks().indexOf(task) + 1));
        });
    errors.throwIfAny();
    return tasks;
  }

  private static LoadedDomain load(List<Path> metamodels, List<Path> queries, Progress progress) {
    return LoadedDomain.load(
        metamodels.stream().distinct().toList(), queries.stream().distinct().toList(), progress);
  }
}
