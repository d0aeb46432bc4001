package org.verisim.tasks.digraph;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.verisim.base.ErrorCollector;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.run.spec.DigraphKind;
import org.verisim.run.spec.DigraphSpec;
import org.verisim.run.spec.EvolutionSpec;
import org.verisim.run.spec.TaskSpec;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingKey;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.SettingValues;
import org.verisim.tasks.settings.TaskSettings;

/** Makes the specification of a digraph task, without reading its graphs. */
public final class DigraphCompiler {
  private final TaskSettings task;

  private final GivenSettings settings;
  private final ErrorCollector errors;
  private final @Nullable Path like;
  private final int count;
  private final long seed;

  private DigraphCompiler(TaskSettings task) {
    this.task = task;
    settings = task.settings();
    errors = task.errors();
    like = settings.read(DigraphKeys.LIKE, task.places()::file).orElse(null);
    count = settings.count(DigraphKeys.COUNT, 1).orElse(1);
    seed = task.seed();
  }

  public static TaskSpec compile(TaskSettings task) {
    GivenSettings settings = task.settings();
    SettingPaths places = task.places();
    if (!settings.has(DigraphKeys.LIKE)) {
      settings.forbid(
          SettingKey.REPORT, "compares with a real graph; name one with 'like', or remove it");
    }
    DigraphCompiler work = new DigraphCompiler(task);
    return settings.has(DigraphKeys.EVOLVE)
        ? work.evolving(
            settings.read(DigraphKeys.EVOLVE, places::file).orElse(places.paths().file()))
        : work.generating();
  }

  private DigraphSpec generating() {
    List.of(
            DigraphKeys.ADD_NODES,
            DigraphKeys.ADD_EDGES,
            DigraphKeys.REMOVE_NODES,
            DigraphKeys.REMOVE_EDGES,
            DigraphKeys.STEPS)
        .forEach(
            key -> settings.forbid(key, "changes a graph; name one with 'evolve', or remove it"));
    DigraphKind kind =
        DigraphKind.valueOf(
            settings.choice(DigraphKeys.MODEL).orElse("sdg").toUpperCase(Locale.ROOT));
    int nodes = settings.count(DigraphKeys.NODES, 1).orElse(0);
    int edges = settings.count(DigraphKeys.EDGES, 1).orElse(0);
    errors.throwIfAny(); // The parameters depend on the model.
    return new DigraphSpec(
        task.origin(),
        kind,
        nodes,
        edges,
        like,
        parameters(kind::parse),
        count,
        seed,
        task.destination());
  }

  private EvolutionSpec evolving(Path start) {
    List.of(DigraphKeys.NODES, DigraphKeys.EDGES)
        .forEach(
            key ->
                settings.forbid(
                    key,
                    "is the size of a new graph; with 'evolve', did you mean 'add-"
                        + key.name()
                        + "'?"));
    settings.forbid(DigraphKeys.MODEL, "does not go with 'evolve', which has one model; remove it");
    EvolutionStep amounts =
        new EvolutionStep(
            settings.count(DigraphKeys.ADD_NODES, 0).orElse(EvolutionSpec.OPEN),
            settings.count(DigraphKeys.ADD_EDGES, 0).orElse(EvolutionSpec.OPEN),
            settings.count(DigraphKeys.REMOVE_NODES, 0).orElse(EvolutionSpec.OPEN),
            settings.count(DigraphKeys.REMOVE_EDGES, 0).orElse(EvolutionSpec.OPEN));
    int steps = settings.count(DigraphKeys.STEPS, 1).orElse(1);
    return new EvolutionSpec(
        task.origin(),
        start,
        amounts,
        like,
        parameters(EvolutionSpec::parse),
        steps,
        count,
        seed,
        task.destination());
  }

  /** Each is checked alone, so that its error stands on its own line. */
  private Map<String, Double> parameters(Consumer<Map<String, Double>> check) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (SettingKey key : DigraphKeys.PARAMETERS) {
      settings
          .read(
              key,
              (phrase, name) -> {
                double value = SettingValues.number(phrase, name).doubleValue();
                check.accept(Map.of(name, value));
                return value;
              })
          .ifPresent(value -> parameters.put(key.name(), value));
    }
    return parameters;
  }
}
