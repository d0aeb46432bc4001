package org.verisim.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.ShortfallExplanation;

/** The models that a run wrote, and why it ended. */
public final class GenerationResult {
  /** Why a run ended. Finished models are kept in every case. */
  public enum Status {
    /** All models were written. */
    COMPLETE,
    /** No further model exists, or further attempts kept repeating those already found. */
    TOO_FEW_DISTINCT,
    /** The search gave up, which does not prove that no model exists. */
    NOT_FOUND,
    /** The time-out passed. */
    TIMED_OUT,
    /** The Java heap is too small. */
    OUT_OF_MEMORY,
    /** The {@link Monitor} cancelled it. */
    CANCELLED
  }

  private final GenerationOutcome harvest;
  private final SeriesResult series;

  GenerationResult(GenerationOutcome harvest) {
    this.harvest = harvest;
    series = harvest.series();
  }

  /** Returns why the run ended. */
  public Status status() {
    return switch (series.ending()) {
      case COMPLETE -> Status.COMPLETE;
      case ONLY_REPEATS, NO_MORE -> Status.TOO_FEW_DISTINCT;
      case GAVE_UP -> Status.NOT_FOUND;
      case TIMED_OUT -> Status.TIMED_OUT;
      case OUT_OF_MEMORY -> Status.OUT_OF_MEMORY;
      case CANCELLED -> Status.CANCELLED;
    };
  }

  /** Returns whether all models were written. */
  public boolean isComplete() {
    return status() == Status.COMPLETE;
  }

  /** Returns how many models were asked for. */
  public int requested() {
    return series.requested();
  }

  /** Returns the finished models, in the order of their numbers. */
  public List<GeneratedModel> models() {
    return series.models().stream().map(GeneratedModel::new).toList();
  }

  /** Returns the constraints that the models break on request; see {@link Generator#violate}. */
  public List<String> violated() {
    return harvest.violated();
  }

  /** Returns the classes, references and enum literals that occur in none of the models. */
  public List<CoverageGap> coverageGaps() {
    return harvest.gaps().stream().map(CoverageGap::new).toList();
  }

  /**
   * Returns for each model the costs that are minimized or maximized; see {@link
   * Generator#objective}.
   */
  public List<List<Long>> costs() {
    return List.copyOf(harvest.costs());
  }

  /** Returns the furthest that a failed search got. That model may be invalid. */
  public Optional<Path> bestEffort() {
    return series.bestEffort();
  }

  /** Returns why models are missing and what to try; empty if none is missing. */
  public List<Message> messages() {
    return Message.of(ShortfallExplanation.explain(series));
  }

  /** Returns how long the run took. */
  public Duration elapsed() {
    return series.elapsed();
  }
}
