package org.verisim.run.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFolder;
import org.verisim.charts.digraph.DigraphReport;
import org.verisim.dataset.engine.DatasetFolder;
import org.verisim.dataset.engine.DatasetPlanner;
import org.verisim.dataset.engine.PartEngine;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.run.dataset.ClusterEngine;
import org.verisim.run.dataset.DatasetRunner;
import org.verisim.run.dataset.LocalEngine;
import org.verisim.run.digraph.DigraphBatch;
import org.verisim.run.digraph.DigraphComparisonRunner;
import org.verisim.run.digraph.DigraphEvolutionRunner;
import org.verisim.run.digraph.DigraphGenerationRunner;
import org.verisim.run.digraph.EdgeListFolder;
import org.verisim.run.digraph.WrittenDigraph;
import org.verisim.run.ontology.KnowledgeGraphRunner;
import org.verisim.run.report.ReportFile;
import org.verisim.run.spec.DatasetSpec;
import org.verisim.run.spec.DigraphSpec;
import org.verisim.run.spec.EvolutionSpec;
import org.verisim.run.spec.KnowledgeGraphSpec;
import org.verisim.run.spec.TaskSpec;

/** The runners of the generators that need no solver. Each makes one product, or none. */
final class DirectRunners {
  private DirectRunners() {}

  static TaskRunner digraphs(DigraphSpec spec) {
    DigraphGenerationRunner runner = new DigraphGenerationRunner(spec);
    return digraphs(
        spec, runner::check, runner::run, new Originals(spec.like(), null, spec.seed()));
  }

  static TaskRunner evolution(EvolutionSpec spec) {
    DigraphEvolutionRunner runner = new DigraphEvolutionRunner(spec);
    return digraphs(
        spec, runner::check, runner::run, new Originals(spec.like(), spec.start(), spec.seed()));
  }

  /** The real graph that a report compares with, and the version that all evolved from. */
  private record Originals(@Nullable Path like, @Nullable Path base, long seed) {
    List<Path> files() {
      return Stream.concat(Stream.ofNullable(like), Stream.ofNullable(base)).toList();
    }

    @Nullable GraphComparison compare(
        DigraphBatch batch, EdgeListFolder folder, ReportFile report, Progress progress) {
      if (like == null || !report.isWanted()) {
        return null;
      }
      List<Path> files = batch.graphs().stream().map(WrittenDigraph::file).toList();
      GraphComparison comparison =
          new DigraphComparisonRunner(
                  like,
                  List.of(new DigraphComparisonRunner.Source(batch.model(), files)),
                  base,
                  seed)
              .compareStaged(folder::locate, progress);
      report.stage(() -> DigraphReport.of(comparison), progress);
      return comparison;
    }
  }

  private static TaskRunner digraphs(
      TaskSpec spec,
      Runnable check,
      BiFunction<EdgeListFolder, Progress, DigraphBatch> make,
      Originals real) {
    return new DirectRunner(
        spec,
        EdgeListFolder.KIND,
        real.files(),
        () -> {
          if (spec.destination().report() != null && real.like() == null) {
            throw new InputException(
                spec.origin(), "a report compares with a real graph; name one with 'like'");
          }
          check.run();
        },
        (folder, report, clock) -> {
          EdgeListFolder graphs = new EdgeListFolder(folder);
          DigraphBatch batch = make.apply(graphs, clock);
          GraphComparison comparison = real.compare(batch, graphs, report, clock);
          graphs.commit(clock);
          report.commit();
          return new TaskProduct.Digraphs(batch, comparison, clock.elapsed());
        });
  }

  static TaskRunner knowledgeGraph(KnowledgeGraphSpec spec) {
    return new DirectRunner(
        spec,
        KnowledgeGraphRunner.KIND,
        Stream.concat(Stream.ofNullable(spec.configuration()), Stream.ofNullable(spec.schema()))
            .toList(),
        () -> spec.settings().validate(spec.schema() == null),
        (folder, report, clock) ->
            new TaskProduct.KnowledgeGraph(
                new KnowledgeGraphRunner(spec).run(folder, report, clock),
                spec.settings().isOn(OntologyKey.VERBOSE)));
  }

  /** A plan is checked as it is compiled, so only a call with other tasks checks it beforehand. */
  static TaskRunner dataset(DatasetSpec spec, RunContext context, boolean checkEarly) {
    return new DirectRunner(
        spec,
        DatasetFolder.KIND,
        spec.jars(),
        () -> {
          List<Diagnostic> faults = checkEarly ? DatasetPlanner.check(spec.plan()) : List.of();
          if (!faults.isEmpty()) {
            throw new InputException(faults);
          }
        },
        (folder, report, clock) -> {
          try (ClusterEngine spark =
              new ClusterEngine(own -> context.connect(spec.engine(), own), context.userCode())) {
            PartEngine engine = spec.engine().spark() ? spark : new LocalEngine(context.threads());
            return new TaskProduct.Dataset(
                DatasetRunner.run(spec, folder, report, engine, context.userCode(), clock),
                clock.elapsed());
          }
        });
  }

  private interface Work {
    TaskProduct make(OwnedFolder folder, ReportFile report, TimeLimit clock);
  }

  private static final class DirectRunner implements TaskRunner {
    private final TaskSpec spec;
    private final String kind;
    private final List<Path> inputs;
    private final Runnable check;
    private final Work work;
    private @Nullable OwnedFolder folder;
    private ReportFile report = ReportFile.NONE;

    DirectRunner(TaskSpec spec, String kind, List<Path> inputs, Runnable check, Work work) {
      this.spec = spec;
      this.kind = kind;
      this.inputs = new ArrayList<>(inputs);
      this.check = check;
      this.work = work;
      if (spec.origin().isKnown()) {
        this.inputs.add(Path.of(spec.origin().file()));
      }
    }

    @Override
    public void claim(OutputClaims claims, Progress progress) {
      OutputRules rules = new OutputRules(inputs, spec.destination().overwrite());
      folder = claims.folder(spec.destination().folder(), kind, rules);
      report = ReportFile.claim(spec.destination().report(), claims, rules, progress);
    }

    @Override
    public void prepare(Progress progress) {
      ErrorCollector.placed(
          spec.origin(),
          () -> {
            check.run();
            return spec;
          });
    }

    @Override
    public List<TaskProduct> run(TimeLimit clock) {
      try {
        clock.checkCancelled();
        return List.of(
            ErrorCollector.placed(
                spec.origin(),
                () ->
                    work.make(Objects.requireNonNull(folder), report, new TimeLimit(clock, null))));
      } catch (CancelledException interrupted) {
        return List.of(new TaskProduct.Interrupted());
      }
    }
  }
}
