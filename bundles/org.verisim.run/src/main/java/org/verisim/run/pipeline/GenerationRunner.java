package org.verisim.run.pipeline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFolder;
import org.verisim.run.cluster.ClusterSeries;
import org.verisim.run.compare.SampleReader;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.like.LikeReport;
import org.verisim.run.output.FileSignature;
import org.verisim.run.output.ModelFolder;
import org.verisim.run.output.ModelFormats;
import org.verisim.run.output.ModelOutput;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.problem.ProblemPoser;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.run.report.ReportFile;
import org.verisim.run.series.ModelSink;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.spec.EngineSpec;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.LogLevel;
import org.verisim.solver.problem.UnsatisfiableException;

/** Takes a generation through the pipeline: all its runs, their report and their records. */
final class GenerationRunner implements TaskRunner {
  private final int task;
  private final GenerationSpec spec;
  private final RunContext context;
  private final MessageLog messages;
  private final RunRecords records;
  private @Nullable OutputClaims claims;
  private @Nullable OwnedFolder folder;
  private ReportFile report = ReportFile.NONE;
  private @Nullable PosedProblem posed;

  /** The task's number counts from 1. */
  GenerationRunner(
      int task, GenerationSpec spec, RunContext context, MessageLog messages, RunRecords records) {
    this.task = task;
    this.spec = spec;
    this.context = context;
    this.messages = messages;
    this.records = records;
  }

  @Override
  public void claim(OutputClaims claims, Progress progress) {
    OutputRules rules = new OutputRules(spec.inputs(), spec.destination().overwrite());
    this.claims = claims;
    folder = claims.folder(spec.destination().folder(), ModelOutput.KIND, rules);
    report = ReportFile.claim(spec.destination().report(), claims, rules, progress);
    records.claim(spec.files(), claims, rules, progress);
  }

  @Override
  public void prepare(Progress progress) {
    posed = ProblemPoser.pose(spec, context.domains(), progress);
    if (claims != null) {
      claims.protect(posed.inputs());
      claims.protect(samplesAtRisk(posed.domain(), progress));
    }
  }

  /** Those that overwriting could replace. Samples that we generated are just an earlier output. */
  private List<Path> samplesAtRisk(LoadedDomain domain, Progress progress) {
    Located<Path> examples = spec.realism().examples();
    if (examples == null || !spec.destination().overwrite()) {
      return List.of();
    }
    return SampleReader.files(domain.metamodel(), examples.value()).stream()
        .filter(file -> !FileSignature.isAnyOn(file, progress))
        .toList();
  }

  @Override
  public List<TaskProduct> run(TimeLimit clock) {
    PosedProblem problem = Objects.requireNonNull(posed);
    List<TaskProduct.Models> runs = new ArrayList<>();
    try {
      write(problem, runs, clock);
    } catch (UnsatisfiableException impossible) {
      records.addImpossible(task, problem, runs.size() + 1, impossible.clash());
      throw impossible;
    } catch (InputException refusal) {
      records.add(task, problem, List.of(), refusal.diagnostics());
      throw refusal;
    }
    records.add(task, problem, runs, List.of());
    return List.copyOf(runs);
  }

  /** Runs for a caller who keeps the models. */
  List<TaskProduct.Models> runInto(Function<PosedProblem, ModelSink> sink, TimeLimit clock) {
    PosedProblem problem = Objects.requireNonNull(posed);
    ModelSink only = sink.apply(problem);
    List<TaskProduct.Models> runs = new ArrayList<>();
    search(problem, (run, violated) -> only, null, runs, clock);
    return runs;
  }

  private void write(PosedProblem problem, List<TaskProduct.Models> runs, TimeLimit clock) {
    ModelOutput output =
        new ModelOutput(
            Objects.requireNonNull(folder),
            ModelFormats.writer(spec.files(), problem.domain().metamodel()),
            spec.files().logLevel() != LogLevel.NONE);
    Map<String, ModelFolder> series;
    try {
      series = announce(problem.violation(), output, clock);
    } catch (CancelledException stopped) {
      runs.add(
          new TaskProduct.Models(
              1, spec.search().runs(), GenerationOutcome.stopped(spec.search().count(), clock)));
      return;
    }
    try (ClusterSeries cluster = cluster()) {
      search(
          problem,
          (run, violated) ->
              Objects.requireNonNull(series.get(stem(problem.violation(), violated, run))),
          cluster,
          runs,
          clock);
    }
    boolean whole =
        runs.size() == spec.search().runs()
            && runs.stream().noneMatch(run -> run.outcome().series().wasCutShort());
    whole = stageReport(problem, runs, whole, output, clock);
    UnaryOperator<Path> moved = output.finish(whole, messages);
    report.commit();
    runs.replaceAll(run -> changed(run, result -> result.movedBy(moved)));
  }

  private Map<String, ModelFolder> announce(
      ViolationRequest violation, ModelOutput output, Progress progress) {
    Map<String, ModelFolder> series = new HashMap<>();
    for (String violated : violation.each() ? violation.targets().keySet() : Set.of("")) {
      for (int run = 1; run <= spec.search().runs(); run++) {
        series.computeIfAbsent(
            stem(violation, violated, run),
            stem -> output.series(stem, spec.search().count(), progress));
      }
    }
    return series;
  }

  /** Files are named as the VIATRA Solver names them: {@code 1.xmi}, or {@code run2/2_1.xmi}. */
  private String stem(ViolationRequest violation, @Nullable String violated, int run) {
    return (violation.each() ? violated + "/" : "")
        + (spec.search().runs() == 1 ? "" : "run" + run + "/" + run + "_");
  }

  private @Nullable ClusterSeries cluster() {
    EngineSpec engine = spec.search().engine();
    if (!engine.spark()) {
      return null;
    }
    Optional<String> obstacle = ClusterSeries.obstacle(spec);
    obstacle.ifPresent(
        what ->
            messages.report(
                Diagnostic.warning(
                    spec.origin(),
                    what
                        + " need each model in one process, so this task runs here and not on Spark")));
    return obstacle.isPresent()
        ? null
        : new ClusterSeries(progress -> context.connect(engine, progress), spec);
  }

  private void search(
      PosedProblem problem,
      GenerationRun.Sinks sinks,
      @Nullable ClusterSeries cluster,
      List<TaskProduct.Models> runs,
      TimeLimit clock) {
    int total = spec.search().runs();
    // After an interruption one run is still begun, so that a result says what happened.
    for (int run = 1;
        run <= total
            && (!clock.isCancelled()
                || runs.stream().noneMatch(done -> done.outcome().series().wasCutShort()));
        run++) {
      messages.run(total > 1 ? "Run " + run + "/" + total + ": " : "");
      Duration limit =
          Stream.concat(
                  Stream.ofNullable(spec.search().runtime()), Stream.ofNullable(clock.remaining()))
              .min(Comparator.naturalOrder())
              .orElse(null);
      SeriesOptions options =
          new SeriesOptions(
              spec.search().count(), spec.search().seedOf(run), context.threads(), limit);
      runs.add(
          new TaskProduct.Models(
              run, total, new GenerationRun(problem, run, sinks, cluster, messages).run(options)));
    }
  }

  /** Returns whether the output is still whole, which it is not if the report was cut short. */
  private boolean stageReport(
      PosedProblem problem,
      List<TaskProduct.Models> runs,
      boolean whole,
      ModelOutput output,
      TimeLimit clock) {
    Located<Path> examples = spec.realism().examples();
    List<Path> files =
        runs.stream()
            .flatMap(run -> run.outcome().series().models().stream())
            .flatMap(model -> model.file().stream())
            .toList();
    if (examples == null || files.isEmpty() || !report.isWanted()) {
      return whole;
    }
    if (whole) {
      try {
        report.stage(
            () ->
                new LikeReport(problem.domain(), examples.value())
                    .page(files, output::locate, clock),
            clock);
        return true;
      } catch (CancelledException stopped) {
        SeriesResult.Ending cause =
            clock.hasRunOut() ? SeriesResult.Ending.TIMED_OUT : SeriesResult.Ending.CANCELLED;
        runs.add(changed(runs.remove(runs.size() - 1), result -> result.endedBy(cause)));
      }
    }
    messages.report(
        Diagnostic.warning(
            spec.origin(),
            "the run was cut short, so it writes no report; 'verisim compare' makes one"));
    return false;
  }

  private static TaskProduct.Models changed(
      TaskProduct.Models run, UnaryOperator<SeriesResult> change) {
    return new TaskProduct.Models(
        run.run(), run.runs(), run.outcome().with(change.apply(run.outcome().series())));
  }
}
