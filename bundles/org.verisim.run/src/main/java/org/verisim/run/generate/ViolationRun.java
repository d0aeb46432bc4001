package org.verisim.run.generate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.query.Constraint;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.SeriesResult.Ending;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;

/** Runs one series for each constraint that is to be broken, or a plain one if none is. */
public final class ViolationRun {
  /** Runs one series. */
  public interface Part {
    SeriesResult run(Problem problem, @Nullable String violated, SeriesOptions options);
  }

  private final ViolationRequest violation;
  private final Problem problem;
  private final Progress progress;
  private final List<String> violated = new ArrayList<>();

  public ViolationRun(ViolationRequest violation, Problem problem, Progress progress) {
    this.violation = violation;
    this.problem = problem;
    this.progress = progress;
  }

  /** The constraints that the models of the last run break. */
  public List<String> violated() {
    return List.copyOf(violated);
  }

  /**
   * Returns all series as one. A constraint that provably cannot be broken alone is reported, and
   * counts as done.
   *
   * @throws UnsatisfiableException if that is true of all
   */
  public SeriesResult run(SeriesOptions options, Part part) {
    if (!violation.each()) {
      violated.addAll(violation.targets().keySet());
      Problem asked =
          violation.targets().values().stream()
              .findFirst()
              .map(one -> ViolationRequest.breaking(one, problem))
              .orElse(problem);
      return part.run(asked, violated.isEmpty() ? null : violated.get(0), options);
    }
    TimeLimit clock = new TimeLimit(progress, null);
    List<SeriesResult> results = new ArrayList<>();
    int left = violation.targets().size();
    for (Map.Entry<String, Constraint> target : violation.targets().entrySet()) {
      // Each gets an equal share of the time that is left, so that a hard one starves no other.
      Duration share =
          options.timeout() == null
              ? null
              : options.timeout().minus(clock.elapsed()).dividedBy(left--);
      SeriesOptions own =
          new SeriesOptions(options.count(), options.seed(), options.threads(), share);
      if (results.stream().noneMatch(result -> result.ending() == Ending.CANCELLED)) {
        runOne(target.getKey(), target.getValue(), own, part).ifPresent(results::add);
      }
    }
    if (results.isEmpty()) {
      throw new UnsatisfiableException(
          List.of(
              Diagnostic.error(
                  Location.NOWHERE, "no constraint can be broken alone; see the reasons above")));
    }
    return SeriesResult.merged(results, clock.elapsed());
  }

  private Optional<SeriesResult> runOne(
      String name, Constraint constraint, SeriesOptions options, Part part) {
    try {
      SeriesResult result = part.run(ViolationRequest.breaking(constraint, problem), name, options);
      if (!result.models().isEmpty()) {
        violated.add(name);
      }
      if (result.ending() != Ending.COMPLETE && result.ending() != Ending.CANCELLED) {
        warn(
            constraint,
            "found "
                + result.models().size()
                + " of "
                + result.requested()
                + " models that break "
                + name
                + " alone");
      }
      return Optional.of(result);
    } catch (UnsatisfiableException proof) {
      warn(constraint, name + " cannot be broken alone");
      proof
          .clash()
          .forEach(line -> progress.report(Diagnostic.note(line.location(), line.message())));
      return Optional.empty();
    }
  }

  private void warn(Constraint constraint, String text) {
    progress.report(Diagnostic.warning(constraint.location(), text));
  }
}
