package org.verisim.tasks.dataset;

import java.nio.file.Path;
import java.util.List;
import org.verisim.base.Located;
import org.verisim.run.spec.DatasetSpec;
import org.verisim.run.spec.EngineSpec;
import org.verisim.tasks.script.DatasetTask;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingKey;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.SettingValues;
import org.verisim.tasks.settings.TaskSettings;

/** Makes the specification of a dataset task. Its plan is not checked yet. */
public final class DatasetTaskCompiler {
  static final String DEFAULT_FORMAT = "csv";

  private DatasetTaskCompiler() {}

  public static DatasetSpec compile(DatasetTask task, TaskSettings given) {
    GivenSettings settings = given.settings();
    boolean spark = settings.choice(SettingKey.ENGINE).filter("spark"::equals).isPresent();
    DatasetSpec spec =
        new DatasetSpec(
            given.origin(),
            new PlanCompiler(task, given.places(), given.errors())
                .compile(settings)
                .withSeed(given.seed()),
            settings.choice(DatasetKeys.FORMAT).orElse(DEFAULT_FORMAT),
            settings.flag(DatasetKeys.SPREADSHEET_SAFE).orElse(false),
            settings
                .read(DatasetKeys.JAR, (value, name) -> jars(value, name, given.places()))
                .orElse(List.of()),
            settings
                .read(
                    SettingKey.MASTER,
                    (value, name) ->
                        EngineSpec.of(
                            spark,
                            new Located<>(SettingValues.text(value, name), value.location())))
                .orElse(new EngineSpec(spark, null)),
            given.destination());
    // Checking a plan that lacks parts would only give echoes.
    given.errors().throwIfAny();
    return spec;
  }

  private static List<Path> jars(SettingPhrase value, String name, SettingPaths places) {
    return (value instanceof SettingPhrase.Items list ? list.items() : List.of(value))
        .stream()
            .map(jar -> places.paths().input(places.written(jar, name), places.progress()))
            .toList();
  }
}
