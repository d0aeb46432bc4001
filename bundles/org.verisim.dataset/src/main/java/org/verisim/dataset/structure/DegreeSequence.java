package org.verisim.dataset.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.verisim.values.random.SplitMixStream;

/**
 * A degree sequence as runs of ranks with one degree, so that its size is that of the distribution
 * and not of the graph. Rank r has the stubs, or edge ends, that follow those of rank r - 1.
 * Finding the rank of a stub costs a binary search over the runs.
 */
public final class DegreeSequence {
  private final long[] degree;
  private final long[] firstRank;
  private final long[] firstStub;

  /** So many nodes of one degree. */
  public record Run(long degree, long nodes) {}

  DegreeSequence(List<Run> all) {
    List<Run> runs = all.stream().filter(run -> run.nodes() > 0).toList();
    degree = runs.stream().mapToLong(Run::degree).toArray();
    firstRank = new long[degree.length + 1];
    firstStub = new long[degree.length + 1];
    for (int run = 0; run < degree.length; run++) {
      firstRank[run + 1] = firstRank[run] + runs.get(run).nodes();
      firstStub[run + 1] = firstStub[run] + runs.get(run).nodes() * degree[run];
    }
  }

  static DegreeSequence atMostOne(long nodes, long stubs) {
    return new DegreeSequence(List.of(new Run(1, stubs), new Run(0, nodes - stubs)));
  }

  public List<Run> runs() {
    return IntStream.range(0, degree.length)
        .mapToObj(run -> new Run(degree[run], firstRank[run + 1] - firstRank[run]))
        .toList();
  }

  long nodes() {
    return firstRank[degree.length];
  }

  long joinedNodes() {
    return runs().stream().filter(run -> run.degree() > 0).mapToLong(Run::nodes).sum();
  }

  long stubs() {
    return firstStub[degree.length];
  }

  long largest() {
    return Arrays.stream(degree).max().orElse(0);
  }

  long of(long rank) {
    return degree[last(firstRank, rank)];
  }

  long rankOf(long stub) {
    int run = last(firstStub, stub);
    return firstRank[run] + (stub - firstStub[run]) / degree[run];
  }

  /** The last run that starts at or before a position. */
  private int last(long[] starts, long position) {
    int low = 0;
    for (int span = degree.length; span > 1; span -= span / 2) {
      low = starts[low + span / 2] <= position ? low + span / 2 : low;
    }
    return low;
  }

  /** Window w of n has the ranks w, w + n, w + 2n and so on, and thus its share of each degree. */
  long stubsBefore(long window, long windows) {
    long stubs = 0;
    for (int run = 0; run < degree.length; run++) {
      stubs +=
          degree[run]
              * (ranksBefore(firstRank[run + 1], window, windows)
                  - ranksBefore(firstRank[run], window, windows));
    }
    return stubs;
  }

  private static long ranksBefore(long end, long window, long windows) {
    return end / windows * window + Math.min(window, end % windows);
  }

  long anyRank(long window, long windows, SplitMixStream dice) {
    return window + windows * dice.below((nodes() - window + windows - 1) / windows);
  }

  /** A part of each node's stubs, and the rest of them, by the same ranks. */
  record Split(DegreeSequence part, DegreeSequence rest) {}

  /** The nodes of each degree give so many stubs to the part on average. */
  Split split(DoubleUnaryOperator mean) {
    List<Run> part = new ArrayList<>();
    List<Run> rest = new ArrayList<>();
    double owed = 0;
    for (Run run : runs()) {
      double each = mean.applyAsDouble((double) run.degree());
      long fewer = (long) each;
      owed += (each - (double) fewer) * (double) run.nodes();
      long withMore = each > (double) fewer ? Math.min(run.nodes(), (long) owed) : 0;
      owed -= (double) withMore;
      part.addAll(List.of(new Run(fewer + 1, withMore), new Run(fewer, run.nodes() - withMore)));
      rest.addAll(
          List.of(
              new Run(run.degree() - fewer - 1, withMore),
              new Run(run.degree() - fewer, run.nodes() - withMore)));
    }
    return new Split(new DegreeSequence(part), new DegreeSequence(rest));
  }
}
