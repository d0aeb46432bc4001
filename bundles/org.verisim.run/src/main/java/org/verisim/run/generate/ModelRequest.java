package org.verisim.run.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.XmiWriter;
import org.verisim.run.coverage.CoverageAnalysis;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.LikeOptions;
import org.verisim.run.like.RealismGuide;
import org.verisim.run.like.ReferenceModels;
import org.verisim.run.output.GraphFormat;
import org.verisim.run.output.ModelWriter;
import org.verisim.run.output.XmiFormat;
import org.verisim.run.problem.ProblemOptions;
import org.verisim.run.problem.ProblemResolver;
import org.verisim.run.problem.SchemaNames;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.TimeLimit;
import org.verisim.run.spec.OutputFormat;
import org.verisim.run.spec.SolverChoice;
import org.verisim.run.threads.BoundedPool;
import org.verisim.solver.problem.Problem;

/**
 * Every option that a model's bytes depend on, besides the seed, and the way from them to models.
 */
public record ModelRequest(
    LoadedDomain domain,
    ProblemOptions problem,
    @Nullable Path like,
    LikeOptions likeOptions,
    @Nullable String violate,
    SolverChoice solver,
    OutputFormat format,
    boolean xmiIds) {

  /** Makes the models of one series, here or on a cluster. */
  public interface Runner {
    SeriesResult run(
        ModelSearch generation,
        @Nullable String violated,
        Path folder,
        SeriesOptions options,
        Progress progress);
  }

  /** Looks up every name, and searches for nothing. */
  public void validate(int threads, Progress progress) {
    resolve(imitation(threads, progress), progress);
    violation();
  }

  /** Runs a series, or one for each constraint to break. Learning counts against the time-out. */
  public GenerationOutcome run(
      Path folder, SeriesOptions options, boolean provingGaps, Runner runner, Progress progress) {
    ViolationRequest violation = violation();
    TimeLimit clock = new TimeLimit(progress, options.timeout());
    RealismGuide imitation = imitation(options.threads(), clock);
    Problem whole = resolve(imitation, clock);
    ViolationRun parts = new ViolationRun(violation, whole, progress);
    SeriesResult series =
        parts.run(
            folder,
            new SeriesOptions(
                options.count(), options.seed(), options.threads(), clock.remaining()),
            (part, violated, place, share) ->
                runner.run(
                    ModelSearch.of(part, solver, imitation), violated, place, share, progress));
    // A proof for the whole problem says nothing of models that break a part of it.
    List<UncoveredElement> gaps =
        CoverageAnalysis.gaps(whole, series, provingGaps && violate == null, clock);
    return new GenerationOutcome(series, parts.violated(), gaps);
  }

  /** The problem of one series, as a worker of a cluster poses it. */
  public ModelSearch generation(@Nullable String violated, Progress progress) {
    RealismGuide imitation = imitation(SeriesOptions.defaultThreads(), progress);
    Problem whole = resolve(imitation, progress);
    Problem part =
        violated == null
            ? whole
            : ViolationRequest.breaking(
                Objects.requireNonNull(violation().targets().get(violated)), whole);
    return ModelSearch.of(part, solver, imitation);
  }

  public ViolationRequest violation() {
    return violate == null
        ? ViolationRequest.NONE
        : ViolationRequest.of(violate, Location.NOWHERE, domain, domain.queries().constraints());
  }

  /** Without an extension, files get the format's name. */
  public ModelWriter writer(@Nullable String extension) {
    String suffix = extension == null ? format.name().toLowerCase(Locale.ROOT) : extension;
    return switch (format) {
      case XMI -> new XmiFormat(new XmiWriter(domain.metamodel(), xmiIds), suffix);
      case GRAPHML -> GraphFormat.graphml(domain.metamodel(), suffix);
      case JSON -> GraphFormat.json(domain.metamodel(), suffix);
    };
  }

  private @Nullable RealismGuide imitation(int threads, Progress progress) {
    Path path = like;
    if (path == null) {
      return null;
    }
    ReferenceModels examples =
        BoundedPool.run(threads, () -> ReferenceModels.read(domain, path, progress));
    return new RealismGuide(examples, likeOptions, domain.queries().constraints());
  }

  private Problem resolve(@Nullable RealismGuide imitation, Progress progress) {
    String root =
        imitation != null && problem.root() == null && problem.start() == null
            ? SchemaNames.of(domain.schema(), imitation.root())
            : problem.root();
    return ProblemResolver.resolve(
        domain,
        new ProblemOptions(
            root, problem.nodes(), problem.scopes(), problem.exclusions(), problem.start()),
        progress);
  }
}
