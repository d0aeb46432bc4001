package org.verisim.run.script.digraph;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.run.digraph.DigraphBatch;
import org.verisim.run.digraph.DigraphEvolutionRunner;
import org.verisim.run.digraph.DigraphGenerationRunner;
import org.verisim.run.digraph.ModelKind;
import org.verisim.run.digraph.ReportedDigraphs;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.GivenSettings;
import org.verisim.run.script.settings.Places;
import org.verisim.run.script.settings.Product;
import org.verisim.run.script.settings.SettingKey;
import org.verisim.run.script.settings.SettingValues;
import org.verisim.run.script.settings.Work;

/** Checks the settings of a digraph task, without reading its graphs. */
public final class DigraphWork {
  private static final int OPEN = -1;

  private final GivenSettings settings;
  private final ErrorCollector errors;
  private final @Nullable Path like;
  private final int count;
  private final long ownSeed;

  private DigraphWork(GivenSettings settings, Places places, ErrorCollector errors) {
    this.settings = settings;
    this.errors = errors;
    like = settings.read(DigraphKeys.LIKE, places::file).orElse(null);
    count = settings.count(DigraphKeys.COUNT, 1).orElse(1);
    ownSeed = settings.seed().orElse(0L);
  }

  public static Work of(GivenSettings settings, Places places, ErrorCollector errors) {
    if (!settings.has(DigraphKeys.LIKE)) {
      settings.forbid(
          SettingKey.REPORT, "compares with a real graph; name one with 'like', or remove it");
    }
    DigraphWork work = new DigraphWork(settings, places, errors);
    return settings.has(DigraphKeys.EVOLVE)
        ? work.evolving(
            settings.read(DigraphKeys.EVOLVE, places::file).orElse(places.paths().file()))
        : work.generating();
  }

  private Work generating() {
    List.of(
            DigraphKeys.ADD_NODES,
            DigraphKeys.ADD_EDGES,
            DigraphKeys.REMOVE_NODES,
            DigraphKeys.REMOVE_EDGES,
            DigraphKeys.STEPS)
        .forEach(
            key -> settings.forbid(key, "changes a graph; name one with 'evolve', or remove it"));
    ModelKind kind =
        ModelKind.valueOf(
            settings.choice(DigraphKeys.MODEL).orElse("sdg").toUpperCase(Locale.ROOT));
    int nodes = settings.count(DigraphKeys.NODES, 1).orElse(0);
    int edges = settings.count(DigraphKeys.EDGES, 1).orElse(0);
    errors.throwIfAny(); // The parameters depend on the model.
    Map<String, Double> parameters = parameters(kind::parse);
    LongFunction<DigraphGenerationRunner> request =
        seed -> new DigraphGenerationRunner(kind, nodes, edges, like, parameters, count, seed);
    errors.throwIfAny();
    request.apply(ownSeed).check();
    return work(null, (seed, folder, progress) -> request.apply(seed).run(folder, progress));
  }

  private Work evolving(Path start) {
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
            settings.count(DigraphKeys.ADD_NODES, 0).orElse(OPEN),
            settings.count(DigraphKeys.ADD_EDGES, 0).orElse(OPEN),
            settings.count(DigraphKeys.REMOVE_NODES, 0).orElse(OPEN),
            settings.count(DigraphKeys.REMOVE_EDGES, 0).orElse(OPEN));
    int steps = settings.count(DigraphKeys.STEPS, 1).orElse(1);
    Map<String, Double> parameters = parameters(DigraphEvolutionRunner::parse);
    LongFunction<DigraphEvolutionRunner> request =
        seed -> new DigraphEvolutionRunner(start, amounts, like, parameters, steps, count, seed);
    errors.throwIfAny();
    request.apply(ownSeed).check();
    return work(start, (seed, folder, progress) -> request.apply(seed).run(folder, progress));
  }

  private interface Maker {
    DigraphBatch make(long seed, Path folder, Progress progress);
  }

  private Work work(@Nullable Path base, Maker maker) {
    return (folder, report, otherSeed, threads, userCode, clock) -> {
      long seed = Objects.requireNonNullElse(otherSeed, ownSeed);
      return new Product.Digraphs(
          ReportedDigraphs.of(
              progress -> maker.make(seed, folder, progress), like, base, report, seed, clock));
    };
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
