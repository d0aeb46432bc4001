package org.verisim.api.internal.script.dataset;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.dataset.DatasetOptions;
import org.verisim.api.internal.dataset.LocalEngine;
import org.verisim.api.internal.script.settings.Errors;
import org.verisim.api.internal.script.settings.GivenSettings;
import org.verisim.api.internal.script.settings.Places;
import org.verisim.api.internal.script.settings.Product;
import org.verisim.api.internal.script.settings.Work;
import org.verisim.api.internal.series.TimeLimit;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.dataset.engine.Datasets;
import org.verisim.dataset.plan.Plan;
import org.verisim.vsconfig.task.DatasetTask;
import org.verisim.vsconfig.task.Phrase;

/**
 * A plan, and what a task says besides on how to write it.
 *
 * @param guard whether CSV cells are kept from running as formulas
 * @param jars those with the user's own generators
 */
public record DatasetWork(Plan plan, String format, boolean guard, List<Path> jars)
    implements Work {
  static final String DEFAULT_FORMAT = "csv";

  /** Compiles a task and checks its plan. None of the user's classes is loaded. */
  public static Work of(DatasetTask task, GivenSettings settings, Places places, Errors errors) {
    DatasetWork work = compile(task, settings, places, errors);
    List<Diagnostic> faults = Datasets.check(work.plan);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return work;
  }

  static DatasetWork compile(
      DatasetTask task, GivenSettings settings, Places places, Errors errors) {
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

  private static List<Path> jars(Phrase value, String name, Places places) {
    return (value instanceof Phrase.Items list ? list.items() : List.of(value))
        .stream()
            .map(jar -> places.paths().input(places.written(jar, name), places.progress()))
            .toList();
  }

  @Override
  public Product run(
      Path folder, @Nullable Path report, @Nullable Long seed, int threads, TimeLimit progress) {
    DatasetOptions options =
        new DatasetOptions(format, guard, jars, report, new LocalEngine(threads));
    return new Product.Dataset(
        org.verisim.api.internal.dataset.DatasetTask.run(
            seed == null ? plan : plan.withSeed(seed), options, folder, progress),
        progress.elapsed());
  }
}
