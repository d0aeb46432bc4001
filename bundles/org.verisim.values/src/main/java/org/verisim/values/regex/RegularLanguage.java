package org.verisim.values.regex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.SplitMixStream;
import org.verisim.values.regex.MinimalAutomaton.State;
import org.verisim.values.regex.MinimalAutomaton.Step;

/**
 * The strings of an exact tree within some lengths, made by counting the paths of its deterministic
 * automaton (Hickey and Cohen, "Uniform random generation of strings in a context-free language",
 * 1983). A string is one path, so distinct ranks give distinct strings. The counts cost states
 * times lengths, and a string its length.
 */
final class RegularLanguage {
  /** A greatest length beyond this is as good as none. */
  private static final int LONGEST = 10_000;

  private static final long MOST_CELLS = 5_000_000;

  private final List<State> states;
  private final int shortest;
  private final int longest;

  /**
   * Throws an {@link AutomatonTooLargeException}.
   *
   * @param span how far strings go beyond the shortest, where nothing else limits them
   */
  RegularLanguage(RegexNode tree, int minLength, int maxLength, int span) {
    states = MinimalAutomaton.of(tree);
    shortest = Math.max(minLength, shortestPath());
    boolean finite = isAcyclic();
    long open = finite ? states.size() : (long) shortest + span;
    long most = finite || maxLength > LONGEST ? Math.min(open, maxLength) : maxLength;
    AutomatonTooLargeException.throwIf(states.size() * most > MOST_CELLS);
    longest = (int) most;
  }

  /** 0 if nothing is accepted. */
  private int shortestPath() {
    int[] distances = new int[states.size()];
    List<Integer> open = new ArrayList<>(List.of(0));
    for (int next = 0; next < open.size(); next++) {
      int state = open.get(next);
      if (states.get(state).accepts()) {
        return distances[state];
      }
      for (Step step : states.get(state).steps()) {
        if (step.to() > 0 && distances[step.to()] == 0) {
          distances[step.to()] = distances[state] + 1;
          open.add(step.to());
        }
      }
    }
    return 0;
  }

  /** Whether taking away the states that no step leads to leaves none. */
  private boolean isAcyclic() {
    int[] entries = new int[states.size()];
    states.forEach(state -> state.steps().forEach(step -> entries[step.to()]++));
    List<Integer> taken = new ArrayList<>(entries[0] == 0 ? List.of(0) : List.of());
    for (int next = 0; next < taken.size(); next++) {
      for (Step step : states.get(taken.get(next)).steps()) {
        if (--entries[step.to()] == 0) {
          taken.add(step.to());
        }
      }
    }
    return taken.size() == states.size();
  }

  /** Every possible length is as likely, and within it every string. */
  Function<SplitMixStream, @Nullable String> uniform() {
    double[][] paths = new double[longest + 1][states.size()];
    Arrays.setAll(paths[0], state -> states.get(state).accepts() ? 1 : 0);
    for (int length = 1; length <= longest; length++) {
      double[] shorter = paths[length - 1];
      double[] row = paths[length];
      Arrays.setAll(row, state -> weight(states.get(state).steps(), shorter));
      // Only ratios within a length matter, and counts would overflow.
      double most = Arrays.stream(row).max().orElseThrow();
      Arrays.setAll(row, state -> row[state] == 0 ? 0 : Math.max(1e-200, row[state] / most));
    }
    int[] lengths =
        IntStream.rangeClosed(shortest, longest).filter(length -> paths[length][0] > 0).toArray();
    if (lengths.length == 0) {
      throw new IllegalArgumentException("no string of these lengths fits it");
    }
    return dice -> {
      int[] text = new int[lengths[dice.index(lengths.length)]];
      for (int at = 0, state = 0; at < text.length; at++) {
        Step step = choose(states.get(state).steps(), paths[text.length - at - 1], dice);
        text[at] = step.first() + dice.index(step.width());
        state = step.to();
      }
      return new String(text, 0, text.length);
    };
  }

  private static double weight(List<Step> options, double[] paths) {
    double sum = 0;
    for (Step step : options) {
      sum += step.width() * paths[step.to()];
    }
    return sum;
  }

  private static Step choose(List<Step> options, double[] paths, SplitMixStream dice) {
    Step chosen = options.get(0);
    double left = options.size() == 1 ? -1 : dice.unit() * weight(options, paths);
    for (int i = 0; left >= 0 && i < options.size(); i++) {
      Step step = options.get(i);
      chosen = paths[step.to()] > 0 ? step : chosen;
      left -= step.width() * paths[step.to()];
    }
    return chosen;
  }

  /** Each id gets a stretch of the ranks, of strings no longer than the number of rows needs. */
  DistinctStrings distinct(long count, long key) {
    List<BigInteger[]> paths = new ArrayList<>();
    paths.add(
        states.stream()
            .map(state -> state.accepts() ? BigInteger.ONE : BigInteger.ZERO)
            .toArray(BigInteger[]::new));
    BigInteger rows = BigInteger.valueOf(Math.max(1, count));
    BigInteger total = shortest == 0 ? paths.get(0)[0] : BigInteger.ZERO;
    for (int length = 1; length <= longest && total.compareTo(rows.shiftLeft(20)) < 0; length++) {
      BigInteger[] shorter = paths.get(length - 1);
      paths.add(
          states.stream()
              .map(
                  state ->
                      state.steps().stream()
                          .map(
                              step -> shorter[step.to()].multiply(BigInteger.valueOf(step.width())))
                          .reduce(BigInteger.ZERO, BigInteger::add))
              .toArray(BigInteger[]::new));
      total = length >= shortest ? total.add(paths.get(length)[0]) : total;
    }

    long stretches = total.min(BigInteger.ONE.shiftLeft(60)).longValue();
    BigInteger stretch = total.divide(BigInteger.valueOf(Math.max(1, stretches)));
    FeistelPermutation shuffle = new FeistelPermutation(stretches, key);
    return new DistinctStrings(
        total.doubleValue(),
        (id, dice) -> {
          BigInteger noise = BigInteger.ZERO;
          for (int bits = 1; bits < stretch.bitLength(); bits += 62) {
            noise = noise.shiftLeft(62).add(BigInteger.valueOf(dice.nextLong() >>> 2));
          }
          return unrank(
              stretch.multiply(BigInteger.valueOf(shuffle.at(id))).add(noise.mod(stretch)), paths);
        });
  }

  private String unrank(BigInteger wanted, List<BigInteger[]> paths) {
    BigInteger rank = wanted;
    int length = shortest;
    while (rank.compareTo(paths.get(length)[0]) >= 0) {
      rank = rank.subtract(paths.get(length++)[0]);
    }
    int[] text = new int[length];
    for (int at = 0, state = 0; at < length; at++) {
      for (Step step : states.get(state).steps()) {
        BigInteger width = BigInteger.valueOf(step.width());
        BigInteger through = paths.get(length - at - 1)[step.to()].multiply(width);
        if (rank.compareTo(through) < 0) {
          BigInteger[] split = rank.divideAndRemainder(width);
          text[at] = step.first() + split[1].intValue();
          rank = split[0];
          state = step.to();
          break;
        }
        rank = rank.subtract(through);
      }
    }
    return new String(text, 0, length);
  }
}
