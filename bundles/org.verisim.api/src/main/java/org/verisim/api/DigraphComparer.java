package org.verisim.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.run.digraph.DigraphComparisonRunner;

/**
 * Collects options, then measures generated digraphs against a real one. Get one from {@link
 * Digraphs#comparer}. A set is one edge list, or those directly in a folder.
 */
public final class DigraphComparer extends SeededCall<DigraphComparer> {
  private final Path real;
  private final List<DigraphComparisonRunner.Source> generated = new ArrayList<>();
  private @Nullable Path base;
  private @Nullable Path report;

  DigraphComparer(Path real) {
    this.real = Objects.requireNonNull(real);
  }

  /** Adds a generated set, named after its file or folder. */
  public DigraphComparer generated(Path graphs) {
    Path name = graphs.toAbsolutePath().normalize().getFileName();
    return generated(
        name == null || name.toString().isBlank() ? "generated" : name.toString(), graphs);
  }

  /** Adds a generated set under a name of its own. A name that is taken gets a number. */
  public DigraphComparer generated(String name, Path graphs) {
    Calls.require(!name.isBlank(), "the name of a generated set cannot be empty");
    generated.add(new DigraphComparisonRunner.Source(name, List.of(graphs)));
    return this;
  }

  /** Adds the graphs that were just written as a set, named after their model. */
  public DigraphComparer generated(DigraphResult result) {
    List<Path> files = result.graphs().stream().map(GeneratedDigraph::file).toList();
    generated.add(new DigraphComparisonRunner.Source(result.model(), files));
    return this;
  }

  /** Names the version that all the graphs evolved from, to compare their new nodes too. */
  public DigraphComparer base(Path earlierVersion) {
    base = Objects.requireNonNull(earlierVersion);
    return this;
  }

  /** Sets a file to write the comparison to, as one self-contained HTML page with charts. */
  public DigraphComparer report(Path htmlFile) {
    report = Objects.requireNonNull(htmlFile);
    return this;
  }

  /**
   * Reads and compares the graphs.
   *
   * @throws InvalidInputException if a file is unreadable, or an option is wrong
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public DigraphComparison compare() {
    Calls.require(!generated.isEmpty(), "there is nothing to compare; add a generated set");
    return withinLimits(
        progress ->
            new DigraphComparison(
                new DigraphComparisonRunner(real, generated, base, seedOr(0))
                    .run(report, overwrite, progress)));
  }
}
