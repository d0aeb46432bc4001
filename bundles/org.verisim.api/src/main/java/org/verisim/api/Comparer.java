package org.verisim.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.run.compare.CompareOptions;
import org.verisim.run.compare.ComparisonTask;
import org.verisim.run.domain.LoadedDomain;

/**
 * Collects options, then measures how closely generated models resemble real ones. Get one from
 * {@link Domain#comparer}. The same files and options give the same figures.
 *
 * <p>A set of models is a folder, searched at any depth, or one file. A model that cannot be read
 * is skipped, with a warning to the {@link Monitor}.
 */
public final class Comparer extends SeededCall<Comparer> {
  private static final int GREATEST_RANGE = 1000;

  private final LoadedDomain domain;
  private final Path real;
  private final List<CompareOptions.Source> generated = new ArrayList<>();
  private final List<String> patterns = new ArrayList<>();
  private final SortedSet<Integer> ranges = new TreeSet<>();
  private @Nullable Path report;

  Comparer(LoadedDomain domain, Path real) {
    this.domain = domain;
    this.real = Objects.requireNonNull(real);
  }

  /** Adds a generated set, named after its folder. */
  public Comparer generated(Path models) {
    generated.add(new CompareOptions.Source(Optional.empty(), Objects.requireNonNull(models)));
    return this;
  }

  /** Adds a generated set under a name of its own. */
  public Comparer generated(String name, Path models) {
    Calls.require(!name.isBlank(), "the name of a generated set cannot be empty");
    generated.add(new CompareOptions.Source(Optional.of(name), Objects.requireNonNull(models)));
    return this;
  }

  /**
   * Adds the number of matches of one of the domain's patterns as the metric {@code pattern:NAME}.
   */
  public Comparer metric(String patternName) {
    patterns.add(Objects.requireNonNull(patternName));
    return this;
  }

  /** Adds a range at which diversity is measured. Without any, they are 1, 2 and 5. */
  public Comparer range(int links) {
    Calls.require(
        links >= 0 && links <= GREATEST_RANGE,
        "the range cannot be " + links + "; use 0 to " + GREATEST_RANGE);
    ranges.add(links);
    return this;
  }

  /** Sets a file to write the comparison to, as one self-contained HTML page with charts. */
  public Comparer report(Path htmlFile) {
    report = Objects.requireNonNull(htmlFile);
    return this;
  }

  /**
   * Reads and compares the sets.
   *
   * @throws InvalidInputException if a set has no readable model, or an option is wrong
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public ComparisonResult compare() {
    Calls.require(!generated.isEmpty(), "there is nothing to compare; add a generated set");
    return withinLimits(this::run);
  }

  private ComparisonResult run(Progress progress) {
    List<Integer> chosen = ranges.isEmpty() ? CompareOptions.DEFAULT_RANGES : List.copyOf(ranges);
    CompareOptions options = new CompareOptions(real, generated, patterns, chosen, seedOr(0));
    return new ComparisonResult(
        new ComparisonTask(domain, options).run(report, overwrite, progress));
  }
}
