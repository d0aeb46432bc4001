package org.verisim.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.DomainSpec;
import org.verisim.run.spec.TaskSpec;
import org.verisim.tasks.dataset.DatasetKeys;
import org.verisim.tasks.dataset.DatasetTaskCompiler;
import org.verisim.tasks.digraph.DigraphCompiler;
import org.verisim.tasks.digraph.DigraphKeys;
import org.verisim.tasks.ontology.OntologyCompiler;
import org.verisim.tasks.ontology.OntologyKeys;
import org.verisim.tasks.paths.ImportFinder;
import org.verisim.tasks.paths.OutputPaths;
import org.verisim.tasks.paths.ScriptPaths;
import org.verisim.tasks.paths.WorkspaceRegistry;
import org.verisim.tasks.script.DatasetTask;
import org.verisim.tasks.script.DigraphTask;
import org.verisim.tasks.script.GenerateTask;
import org.verisim.tasks.script.SettingsTask;
import org.verisim.tasks.script.Task;
import org.verisim.tasks.script.TaskScript;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingKey;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.TaskSettings;

/**
 * Makes a specification of each task of a file. It finds the files that they name, and loads no
 * model.
 */
public final class TaskCompiler {
  /** A task whose outputs may yet have to make way for those of another. */
  private record Draft(int number, OutputPaths asked, Function<OutputPaths, TaskSpec> finish) {}

  private final TaskScript script;
  private final ScriptPaths paths;
  private final TaskOverrides overrides;
  private final Progress progress;
  private final ErrorCollector errors = new ErrorCollector();

  private TaskCompiler(
      TaskScript script, ScriptPaths paths, TaskOverrides overrides, Progress progress) {
    this.script = script;
    this.paths = paths;
    this.overrides = overrides;
    this.progress = progress;
  }

  /** The file itself need not be saved. */
  public static CompiledTasks compile(
      TaskScript script,
      Path file,
      WorkspaceRegistry registry,
      TaskOverrides overrides,
      Progress progress) {
    if (script.tasks().isEmpty()) {
      throw new InputException(
          Location.of(file),
          "there is no task to run; add generate { ... }, digraph { ... }, ontology { ... } or dataset { ... }");
    }
    return new TaskCompiler(script, ScriptPaths.of(script, file, registry), overrides, progress)
        .compile();
  }

  private CompiledTasks compile() {
    Optional<DomainSpec> domain =
        script.tasks(GenerateTask.class).isEmpty()
            ? Optional.empty()
            : errors.attempt(this::domain);
    List<Draft> drafts = new ArrayList<>();
    for (int i = 0; i < script.tasks().size(); i++) {
      int number = i + 1;
      Task task = script.tasks().get(i);
      if (task instanceof SettingsTask direct) {
        errors.attempt(() -> draft(number, direct)).ifPresent(drafts::add);
      } else {
        domain
            .flatMap(files -> errors.attempt(() -> draft(number, (GenerateTask) task, files)))
            .ifPresent(drafts::add);
      }
    }
    List<OutputPaths> asked = drafts.stream().map(Draft::asked).toList();
    List<TaskSpec> specs =
        errors.map(
            drafts, draft -> draft.finish().apply(draft.asked().apartFrom(asked, draft.number())));
    return new CompiledTasks(specs, errors.diagnostics());
  }

  private DomainSpec domain() {
    if (script.metamodels().isEmpty()) {
      throw new InputException(
          script.tasks(GenerateTask.class).get(0).location(),
          "there is no metamodel; begin the file with import epackage \"FILE.ecore\"");
    }
    ErrorCollector own = new ErrorCollector();
    ImportFinder imports = new ImportFinder(paths);
    DomainSpec domain =
        new DomainSpec(
            own.map(script.metamodels(), name -> imports.metamodel(name, progress)),
            own.map(script.queries(), name -> imports.queries(name, progress)));
    own.each(script.partialModels(), path -> paths.input(path, progress));
    own.throwIfAny();
    return domain;
  }

  private Draft draft(int number, GenerateTask task, DomainSpec domain) {
    GenerationCompiler compiler = new GenerationCompiler(task, paths, errors, progress);
    return new Draft(
        number,
        OutputPaths.of(task.outputs(), overrides.out(), paths, progress),
        to -> compiler.compile(domain, to, overrides));
  }

  private Draft draft(int number, SettingsTask task) {
    ErrorCollector own = new ErrorCollector();
    SettingPaths places = new SettingPaths(paths, script.files(), progress);
    Kind kind = Kind.of(task);
    GivenSettings settings = new GivenSettings(task.settings(), kind.keys(), own);
    OutputPaths asked =
        OutputPaths.of(
            settings.read(SettingKey.OUTPUT, places::written).orElse(null),
            settings.read(SettingKey.REPORT, places::written).orElse(null),
            kind.product(),
            overrides.out(),
            paths,
            progress);
    boolean overwrite = settings.flag(SettingKey.OVERWRITE).orElse(false) || overrides.overwrite();
    return new Draft(
        number,
        asked,
        to -> {
          TaskSettings given =
              new TaskSettings(
                  task.location(),
                  settings,
                  places,
                  own,
                  overrides.seed(),
                  new Destination(to.folder(), to.report(), overwrite));
          Optional<TaskSpec> spec =
              own.attempt(
                  () -> ErrorCollector.placed(task.location(), () -> kind.compiler().apply(given)));
          own.throwIfAny();
          return spec.orElseThrow();
        });
  }

  /** What a task makes, which ends the name of its default folder; its keys; and its compiler. */
  private record Kind(
      String product, List<SettingKey> keys, Function<TaskSettings, TaskSpec> compiler) {
    static Kind of(SettingsTask task) {
      if (task instanceof DatasetTask dataset) {
        return new Kind(
            "dataset", DatasetKeys.OF_TASK, given -> DatasetTaskCompiler.compile(dataset, given));
      }
      return task instanceof DigraphTask
          ? new Kind("digraphs", DigraphKeys.ALL, DigraphCompiler::compile)
          : new Kind("ontology", OntologyKeys.ALL, OntologyCompiler::compile);
    }
  }
}
