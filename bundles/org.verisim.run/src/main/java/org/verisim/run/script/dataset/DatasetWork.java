package org.verisim.run.script.dataset;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.dataset.engine.DatasetPlanner;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.run.dataset.DatasetOptions;
import org.verisim.run.dataset.DatasetRunner;
import org.verisim.run.dataset.LocalEngine;
import org.verisim.run.dataset.UserCodeLoader;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.GivenSettings;
import org.verisim.run.script.settings.Places;
import org.verisim.run.script.settings.Product;
import org.verisim.run.script.settings.Work;
import org.verisim.run.series.TimeLimit;
import org.verisim.vsconfig.task.DatasetTask;
import org.verisim.vsconfig.task.SettingPhrase;

/**
 * A plan, and what a task says besides on how to write it.
 *
 * @param guard whether CSV cells are kept from running as formulas
 * @param jars those with the user's own generators
 */
public record DatasetWork(DatasetPlan plan, String format, boolean guard, List<Path> jars)
    implements Work {
  static final String DEFAULT_FORMAT = "csv";

  /** Compiles a task and checks its plan. None of the user's classes is loaded. */
  public static Work of(
      DatasetTask task, GivenSettings settings, Places places, ErrorCollector errors) {
    DatasetWork work = compile(task, settings, places, errors);
    List<Diagnostic> faults = DatasetPlanner.check(work.plan);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return work;
  }

  static DatasetWork compile(
      DatasetTask task, GivenSettings settings, Places places, ErrorCollector errors) {
    DatasetWork work =
        new DatasetWork(
            new PlanCompiler(task, places, errors).compile(settings),
            settings.choice(DatasetKeys.FORMAT).orElse(DEFAULT_FORMAT),
            settings.flag(DatasetKeys.SPREADSHEET_SAFE).orElse(false),
            settings
                .read(DatasetKeys.JAR, (value, name) -> jars(value, name, places))
                .orElse(List.of()));
    // Checking a plan that lacks parts would only give echoes.
    errors.throwIfAny();
    return work;
  }

  private static List<Path> jars(SettingPhrase value, String name, Places places) {
    return (value instanceof SettingPhrase.Items list ? list.items() : List.of(value))
        .stream()
            .map(jar -> places.paths().input(places.written(jar, name), places.progress()))
            .toList();
  }

  @Override
  public Product run(
      Path folder,
      @Nullable Path report,
      @Nullable Long seed,
      int threads,
      UserCodeLoader userCode,
      TimeLimit progress) {
    DatasetOptions options =
        new DatasetOptions(format, guard, jars, report, new LocalEngine(threads), userCode);
    return new Product.Dataset(
        DatasetRunner.run(seed == null ? plan : plan.withSeed(seed), options, folder, progress),
        progress.elapsed());
  }
}
