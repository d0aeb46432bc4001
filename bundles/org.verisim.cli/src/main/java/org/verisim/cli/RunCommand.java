package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.api.GenerationResult;
import org.verisim.api.TaskFile;
import org.verisim.api.TaskResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code verisim run}. */
@Command(
    name = "run",
    description = "Run the tasks of a .vsconfig file.",
    footer = {"", "Example:", "  verisim run shop.vsconfig --out models"})
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "F.vsconfig", description = "The task file.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "Replace the file's output folder; reports, logs and statistics go there too.")
  private @Nullable Path out;

  @Option(names = "--dry-run", order = 2, description = "Only check the file and what it names.")
  private boolean dryRun;

  @Mixin private SeedOption seed;

  @Mixin private OverwriteOption overwrite;

  @Mixin private LimitOptions limits;

  @Override
  Result run(TerminalMonitor monitor) {
    TaskFile tasks = limits.applyTo(seed.applyTo(TaskFile.of(file)), monitor);
    overwrite.applyTo(tasks);
    if (dryRun) {
      tasks.validate();
      return new Result(
          ExitCode.DONE, List.of(), List.of(file + " is ready to run."), JsonObject::new);
    }
    Optional.ofNullable(out).ifPresent(tasks::out);

    List<TaskResult> results = tasks.run();
    Set<String> told = new HashSet<>();
    results.stream()
        .flatMap(result -> result.messages().stream())
        .filter(message -> told.add(message.toString()))
        .forEach(monitor::report);
    boolean complete = results.stream().allMatch(TaskResult::isComplete);
    return new Result(
        complete ? ExitCode.DONE : ExitCode.INCOMPLETE,
        results.stream()
            .flatMap(result -> result.knowledgeGraph().stream())
            .flatMap(graph -> graph.toString().lines())
            .toList(),
        summary(results),
        () -> json(results));
  }

  private static List<String> summary(List<TaskResult> results) {
    Map<Integer, List<TaskResult>> byTask =
        results.stream()
            .collect(Collectors.groupingBy(TaskResult::task, TreeMap::new, Collectors.toList()));
    List<String> lines = new ArrayList<>();
    byTask.forEach(
        (task, runs) -> {
          List<String> own = lines(runs);
          lines.add((byTask.size() > 1 ? "Task " + task + ": " : "") + own.get(0));
          lines.addAll(own.subList(1, own.size()));
        });
    return lines;
  }

  /** Of the runs of one task. */
  private static List<String> lines(List<TaskResult> runs) {
    List<GenerationResult> models =
        runs.stream().flatMap(run -> run.generation().stream()).toList();
    if (!models.isEmpty()) {
      return GenerationSummary.lines(
          models,
          models.stream().map(GenerationResult::elapsed).reduce(Duration.ZERO, Duration::plus));
    }
    TaskResult only = runs.get(0);
    return only.digraphs()
        .map(DigraphSummary::lines)
        .or(() -> only.knowledgeGraph().map(KnowledgeGraphSummary::lines))
        .or(() -> only.dataset().map(DatasetSummary::lines))
        .orElse(List.of("Stopped before " + only.folder() + " was complete."));
  }

  private static JsonObject json(List<TaskResult> results) {
    JsonObject json = new JsonObject();
    json.add("runs", JsonOutput.array(results, RunCommand::json));
    return json;
  }

  private static JsonObject json(TaskResult result) {
    JsonObject json =
        result
            .generation()
            .map(models -> new GenerationSummary(models, models.elapsed()).json())
            .or(() -> result.digraphs().map(DigraphSummary::json))
            .or(() -> result.knowledgeGraph().map(KnowledgeGraphSummary::json))
            .or(() -> result.dataset().map(DatasetSummary::json))
            .orElseGet(JsonObject::new);
    json.addProperty("folder", result.folder().toString());
    json.addProperty("complete", result.isComplete());
    json.addProperty("task", result.task());
    json.addProperty("run", result.run());

    return json;
  }
}
