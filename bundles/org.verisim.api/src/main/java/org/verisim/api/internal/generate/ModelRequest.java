package org.verisim.api.internal.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.api.ModelFormat;
import org.verisim.api.SolverKind;
import org.verisim.api.internal.coverage.Coverage;
import org.verisim.api.internal.coverage.Gap;
import org.verisim.api.internal.domain.LoadedDomain;
import org.verisim.api.internal.like.Examples;
import org.verisim.api.internal.like.Imitation;
import org.verisim.api.internal.like.LikeOptions;
import org.verisim.api.internal.output.GraphFormat;
import org.verisim.api.internal.output.ModelWriter;
import org.verisim.api.internal.output.XmiFormat;
import org.verisim.api.internal.problem.Names;
import org.verisim.api.internal.problem.ProblemOptions;
import org.verisim.api.internal.problem.ProblemResolver;
import org.verisim.api.internal.problem.Violation;
import org.verisim.api.internal.series.SeriesOptions;
import org.verisim.api.internal.series.SeriesResult;
import org.verisim.api.internal.series.TimeLimit;
import org.verisim.api.internal.threads.Pool;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.XmiWriter;
import org.verisim.solver.Problem;

/**
 * Every option that a model's bytes depend on, besides the seed, and the way from them to models.
 */
public record ModelRequest(
    LoadedDomain domain,
    ProblemOptions problem,
    @Nullable Path like,
    LikeOptions likeOptions,
    @Nullable String violate,
    SolverKind solver,
    ModelFormat format,
    boolean xmiIds) {

  /** Makes the models of one series, here or on a cluster. */
  public interface Runner {
    SeriesResult run(
        Generation generation,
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
  public Harvest run(
      Path folder, SeriesOptions options, boolean provingGaps, Runner runner, Progress progress) {
    Violation violation = violation();
    TimeLimit clock = new TimeLimit(progress, options.timeout());
    Imitation imitation = imitation(options.threads(), clock);
    Problem whole = resolve(imitation, clock);
    ViolationRun parts = new ViolationRun(violation, whole, progress);
    SeriesResult series =
        parts.run(
            folder,
            new SeriesOptions(
                options.count(), options.seed(), options.threads(), clock.remaining()),
            (part, violated, place, share) ->
                runner.run(
                    Generation.of(part, solver, imitation), violated, place, share, progress));
    // A proof for the whole problem says nothing of models that break a part of it.
    List<Gap> gaps = Coverage.gaps(whole, series, provingGaps && violate == null, clock);
    return new Harvest(series, parts.violated(), gaps);
  }

  /** The problem of one series, as a worker of a cluster poses it. */
  public Generation generation(@Nullable String violated, Progress progress) {
    Imitation imitation = imitation(SeriesOptions.defaultThreads(), progress);
    Problem whole = resolve(imitation, progress);
    Problem part =
        violated == null
            ? whole
            : Violation.breaking(
                Objects.requireNonNull(violation().targets().get(violated)), whole);
    return Generation.of(part, solver, imitation);
  }

  public Violation violation() {
    return violate == null
        ? Violation.NONE
        : Violation.of(violate, Location.NOWHERE, domain, domain.queries().constraints());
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

  private @Nullable Imitation imitation(int threads, Progress progress) {
    Path path = like;
    if (path == null) {
      return null;
    }
    Examples examples = Pool.run(threads, () -> Examples.read(domain, path, progress));
    return new Imitation(examples, likeOptions, domain.queries().constraints());
  }

  private Problem resolve(@Nullable Imitation imitation, Progress progress) {
    String root =
        imitation != null && problem.root() == null && problem.start() == null
            ? Names.of(domain.schema(), imitation.root())
            : problem.root();
    return ProblemResolver.resolve(
        domain,
        new ProblemOptions(
            root, problem.nodes(), problem.scopes(), problem.exclusions(), problem.start()),
        progress);
  }
}
