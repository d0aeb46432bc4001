package org.verisim.dataset.values;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verisim.dataset.types.PropertyType;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.SplitMixStream;

/**
 * The strings of a type, made by counting the paths of its pattern's deterministic automaton
 * (Hickey and Cohen, "Uniform random generation of strings in a context-free language", 1983). A
 * string is one path, so distinct ranks give distinct strings. A string costs its length.
 */
final class RegularLanguage {
  private static final int USUAL_SHORTEST = 4;
  private static final int USUAL_SPAN = 8;
  private static final int LONGEST = 10_000;
  private static final long MOST_CELLS = 5_000_000;

  /** So many characters from a first one lead to a state. */
  private record Step(char first, int width, int to) {}

  private final GeneratorTarget slot;
  private final List<List<Step>> steps = new ArrayList<>();
  private final List<State> states = new ArrayList<>();
  private final int shortest;
  private final int longest;

  RegularLanguage(PropertyType.Text type, GeneratorTarget slot) {
    this.slot = slot;
    Pattern pattern = type.pattern();
    Automaton automaton = automaton(pattern == null ? "[a-z]*" : pattern.pattern());
    number(automaton);
    String example = automaton.getShortestExample(true);
    int natural =
        pattern == null
            ? type.minLength() > 0 || slot.unique() ? 1 : Math.min(USUAL_SHORTEST, type.maxLength())
            : example == null ? 0 : example.length();
    shortest = Math.max(type.minLength(), natural);
    int open =
        automaton.isFinite()
            ? states.size()
            : shortest + USUAL_SPAN + (slot.unique() ? 2 * USUAL_SPAN : 0);
    longest =
        type.maxLength() > LONGEST
            ? open
            : automaton.isFinite() ? Math.min(open, type.maxLength()) : type.maxLength();
    if ((long) states.size() * longest > MOST_CELLS) {
      throw slot.fault(
          "has a pattern that is too large to generate from; simplify it, or lower maxLength");
    }
  }

  private Automaton automaton(String pattern) {
    try {
      Automaton automaton = new RegExp(RegexRewriter.plain(pattern), RegExp.NONE).toAutomaton();
      automaton.determinize();
      return automaton;
    } catch (IllegalArgumentException unsupported) {
      throw slot.fault(
          "has a pattern that nothing can be generated from ("
              + unsupported.getMessage()
              + "); simplify it, or name a generator");
    }
  }

  /** Numbers states in the order of their characters, as the library's own order is by identity. */
  private void number(Automaton automaton) {
    Map<State, Integer> numbers = new HashMap<>();
    states.add(automaton.getInitialState());
    numbers.put(automaton.getInitialState(), 0);
    for (int from = 0; from < states.size(); from++) {
      List<Step> out = new ArrayList<>();
      for (Transition move : states.get(from).getSortedTransitions(false)) {
        // A dot or a negated class stands for printable ASCII.
        char first =
            move.getMin() == 0 || (move.getMin() < ' ' && move.getMax() >= ' ')
                ? ' '
                : move.getMin();
        char last =
            move.getMin() <= '~' || move.getMax() == Character.MAX_VALUE
                ? (char) Math.min('~', move.getMax())
                : move.getMax();
        if (first <= last) {
          if (numbers.putIfAbsent(move.getDest(), states.size()) == null) {
            states.add(move.getDest());
          }
          out.add(
              new Step(
                  first, last - first + 1, Objects.requireNonNull(numbers.get(move.getDest()))));
        }
      }
      steps.add(out);
    }
  }

  ValueMaker maker() {
    return slot.unique() ? unique() : random();
  }

  /** Every possible length is as likely, and within it every string. */
  private ValueMaker random() {
    double[][] paths = new double[longest + 1][states.size()];
    Arrays.setAll(paths[0], state -> states.get(state).isAccept() ? 1 : 0);
    for (int length = 1; length <= longest; length++) {
      double[] shorter = paths[length - 1];
      double[] row = paths[length];
      Arrays.setAll(row, state -> weight(steps.get(state), shorter));
      // Only ratios within a length matter, and counts would overflow.
      double most = Arrays.stream(row).max().orElseThrow();
      Arrays.setAll(row, state -> row[state] == 0 ? 0 : Math.max(1e-200, row[state] / most));
    }
    int[] lengths =
        IntStream.rangeClosed(shortest, longest).filter(length -> paths[length][0] > 0).toArray();
    if (lengths.length == 0) {
      throw slot.fault("has a pattern and lengths that no string fits; change one of them");
    }
    return (row, dice) -> {
      char[] text = new char[lengths[dice.index(lengths.length)]];
      for (int at = 0, state = 0; at < text.length; at++) {
        Step step = choose(steps.get(state), paths[text.length - at - 1], dice);
        text[at] = (char) (step.first() + dice.index(step.width()));
        state = step.to();
      }
      return new String(text);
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
  private ValueMaker unique() {
    List<BigInteger[]> paths = new ArrayList<>();
    paths.add(
        states.stream()
            .map(state -> state.isAccept() ? BigInteger.ONE : BigInteger.ZERO)
            .toArray(BigInteger[]::new));
    BigInteger rows = BigInteger.valueOf(Math.max(1, slot.rows()));
    BigInteger total = shortest == 0 ? paths.get(0)[0] : BigInteger.ZERO;
    for (int length = 1; length <= longest && total.compareTo(rows.shiftLeft(20)) < 0; length++) {
      BigInteger[] shorter = paths.get(length - 1);
      paths.add(
          steps.stream()
              .map(
                  out ->
                      out.stream()
                          .map(
                              step -> shorter[step.to()].multiply(BigInteger.valueOf(step.width())))
                          .reduce(BigInteger.ZERO, BigInteger::add))
              .toArray(BigInteger[]::new));
      total = length >= shortest ? total.add(paths.get(length)[0]) : total;
    }
    slot.requireEnough(total.doubleValue());
    long stretches = total.min(BigInteger.ONE.shiftLeft(60)).longValue();
    BigInteger stretch = total.divide(BigInteger.valueOf(Math.max(1, stretches)));
    FeistelPermutation shuffle = new FeistelPermutation(stretches, slot.key());
    return (row, dice) -> {
      BigInteger noise = BigInteger.ZERO;
      for (int bits = 1; bits < stretch.bitLength(); bits += 62) {
        noise = noise.shiftLeft(62).add(BigInteger.valueOf(dice.nextLong() >>> 2));
      }
      return unrank(
          stretch.multiply(BigInteger.valueOf(shuffle.at(row.id()))).add(noise.mod(stretch)),
          paths);
    };
  }

  private String unrank(BigInteger wanted, List<BigInteger[]> paths) {
    BigInteger rank = wanted;
    int length = shortest;
    while (rank.compareTo(paths.get(length)[0]) >= 0) {
      rank = rank.subtract(paths.get(length++)[0]);
    }
    char[] text = new char[length];
    for (int at = 0, state = 0; at < length; at++) {
      for (Step step : steps.get(state)) {
        BigInteger width = BigInteger.valueOf(step.width());
        BigInteger through = paths.get(length - at - 1)[step.to()].multiply(width);
        if (rank.compareTo(through) < 0) {
          BigInteger[] split = rank.divideAndRemainder(width);
          text[at] = (char) (step.first() + split[1].intValue());
          rank = split[0];
          state = step.to();
          break;
        }
        rank = rank.subtract(through);
      }
    }
    return new String(text);
  }
}
