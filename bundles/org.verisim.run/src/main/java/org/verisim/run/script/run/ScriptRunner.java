package org.verisim.run.script.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.script.paths.WorkspaceRegistry;
import org.verisim.run.script.resolve.DirectTask;
import org.verisim.run.script.resolve.ResolvedScript;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.script.resolve.ScriptResolver;
import org.verisim.run.script.resolve.Step;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.run.script.settings.Product;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.TimeLimit;
import org.verisim.run.threads.BoundedPool;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.vsconfig.read.VsConfigReader;
import org.verisim.vsconfig.task.GenerateTask;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.LogLevel;
import org.verisim.vsconfig.task.TaskScript;

/** Runs the tasks of a file in order. One that falls short does not stop those after it. */
public final class ScriptRunner {
  private final RunSettings settings;
  private final MessageLog journal;
  private final TimeLimit clock;
  private final SideFiles files;
  private final Map<Path, String> logs = new HashMap<>();
  private final Map<Path, RunStatistics> tables = new HashMap<>();
  private final List<StepResult> results = new ArrayList<>();
  private final List<Diagnostic> clashes = new ArrayList<>();

  private ScriptRunner(RunSettings settings, Progress progress) {
    this.settings = settings;
    journal = new MessageLog(progress);
    clock = new TimeLimit(journal, settings.timeout());
    files = new SideFiles(journal);
  }

  /**
   * Reads and resolves the whole file, and only then starts to write.
   *
   * @return every run that was begun
   * @throws InputException if the file has errors, or a file of the user's is in the way
   * @throws UnsatisfiableException after the other tasks have run, if one has no model
   */
  public static List<StepResult> run(
      Path file, WorkspaceRegistry registry, RunSettings settings, Progress progress) {
    ScriptRunner runner = new ScriptRunner(settings, progress);
    TaskScript script = VsConfigReader.read(file).requireValid(runner.journal);
    ResolvedScript resolved = ScriptResolver.resolve(script, file, registry, runner.clock);
    List<OutputPaths> destinations = OutputPaths.of(resolved, settings.out(), runner.journal);
    for (Step step : resolved.tasks()) {
      OutputPaths to = destinations.get(step.number() - 1);
      String prefix = resolved.tasks().size() > 1 ? "Task " + step.number() + ": " : "";
      if (!runner.goesOn()) {
        break;
      } else if (step instanceof ResolvedTask task) {
        runner.runTask(task, to, prefix);
      } else {
        runner.runDirect((DirectTask) step, to, prefix);
      }
    }
    if (!runner.clashes.isEmpty()) {
      throw new UnsatisfiableException(runner.clashes);
    }
    return List.copyOf(runner.results);
  }

  /** After an interruption one run is still begun, so that a result says what happened. */
  private boolean goesOn() {
    return !clock.isCancelled() || results.stream().allMatch(StepResult::isComplete);
  }

  private void runDirect(DirectTask task, OutputPaths to, String prefix) {
    journal.stagePrefix(prefix);
    Supplier<Product> work =
        () ->
            task.work()
                .run(
                    to.models(),
                    to.report(),
                    settings.seed(),
                    settings.threads(),
                    settings.userCode(),
                    new TimeLimit(clock, null));
    try {
      clock.checkCancelled();
      Product product =
          ErrorCollector.placed(task.location(), () -> BoundedPool.run(settings.threads(), work));
      results.add(new DirectResult(task, to.models(), product));
    } catch (CancelledException interrupted) {
      results.add(new DirectResult(task, to.models(), null));
    } finally {
      // Its messages belong in no other task's log.
      journal.drain();
    }
  }

  private void runTask(ResolvedTask task, OutputPaths to, String prefix) {
    GenerateTask source = task.source();
    RunStatistics table =
        to.statistics() == null
            ? new RunStatistics()
            : tables.computeIfAbsent(to.statistics(), file -> new RunStatistics());
    List<Diagnostic> errors = new ArrayList<>();
    int runs = source.search().runs();
    int run = 1;
    try {
      for (; run <= runs && goesOn(); run++) {
        journal.stagePrefix(prefix + (runs > 1 ? "Run " + run + "/" + runs + ": " : ""));
        RunResult result = new TaskRun(task, run, to.models(), journal).run(options(source, run));
        results.add(result);
        table.add(result, seed(source, run));
        errors.addAll(result.shortfall());
        log(result, source.options().logLevel());
      }
    } catch (UnsatisfiableException impossible) {
      table.addImpossible(task, run, seed(source, run));
      errors.addAll(impossible.clash());
      clashes.addAll(impossible.clash());
    } catch (InputException refusal) {
      errors.addAll(refusal.diagnostics());
      throw refusal;
    } finally {
      errors.stream().distinct().forEach(error -> journal.log(error.toString()));
      writeRecords(task, to, table, errors);
    }
  }

  private SeriesOptions options(GenerateTask task, int run) {
    Duration limit =
        Stream.concat(
                Stream.ofNullable(task.options().runtime()).map(Located::value),
                Stream.ofNullable(settings.timeout()).map(all -> all.minus(clock.elapsed())))
            .min(Comparator.naturalOrder())
            .orElse(null);
    return new SeriesOptions(task.search().number(), seed(task, run), settings.threads(), limit);
  }

  /** The first run has the seed itself, and so gives what {@code generate} would. */
  private long seed(GenerateTask task, int run) {
    long first =
        settings.seed() != null
            ? settings.seed()
            : Objects.requireNonNullElse(task.search().seed(), 0L);
    return run == 1 ? first : SeedStreams.derive(first, -run);
  }

  private void log(RunResult result, LogLevel level) {
    SeriesResult series = result.series();
    journal.log(
        "task %s, run %s: %s of %s models in %s ms"
            .formatted(
                result.task().number(),
                result.run(),
                series.models().size(),
                series.requested(),
                series.elapsed().toMillis()));
    for (SeriesResult.Model model : series.models()) {
      String details =
          level == LogLevel.FULL
              ? " in " + model.searchTime().toMillis() + " ms, " + model.classCounts()
              : "";
      journal.log("  " + model.file().orElseThrow() + ": " + model.size() + " objects" + details);
    }
    for (UncoveredElement gap : result.harvest().gaps()) {
      journal.log(
          "  never occurred: " + gap.name() + (gap.reason().isEmpty() ? "" : ": " + gap.reason()));
    }
  }

  private void writeRecords(
      ResolvedTask task, OutputPaths to, RunStatistics table, List<Diagnostic> errors) {
    if (to.statistics() != null) {
      table.write(to.statistics(), files);
    }
    if (to.debug() != null) {
      if (task.source().options().logLevel() != LogLevel.NONE || !errors.isEmpty()) {
        files.write(to.debug().resolve("problem.txt"), ProblemDescription.of(task), SideFiles.TEXT);
      }
      Path errorFile = to.debug().resolve("errors.txt");
      if (errors.isEmpty()) {
        files.removeStale(errorFile, SideFiles.TEXT);
      } else {
        String lines =
            errors.stream().distinct().map(error -> error + "\n").collect(Collectors.joining());
        files.write(errorFile, lines, SideFiles.TEXT);
      }
    }
    String lines = journal.drain();
    if (to.log() != null) {
      files.write(to.log(), logs.merge(to.log(), lines, String::concat), SideFiles.TEXT);
    }
  }
}
