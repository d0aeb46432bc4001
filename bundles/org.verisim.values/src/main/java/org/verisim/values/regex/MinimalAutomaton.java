package org.verisim.values.regex;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.verisim.base.IntList;

/**
 * The minimal deterministic automaton of an exact tree, by the subset construction (Rabin and
 * Scott, 1959) and Moore's refinement (1956). It depends on the language alone, so two spellings of
 * one language give the same samples. Its cost can be exponential, and is therefore counted and
 * capped, which the automaton libraries do not offer.
 */
final class MinimalAutomaton {
  private static final int MOST_STATES = 50_000;
  private static final long MOST_WORK = 30_000_000;

  /** So many characters from a first one lead to a state. */
  record Step(int first, int width, int to) {}

  /** The steps are in the order of their characters. */
  record State(boolean accepts, List<Step> steps) {}

  private long work;

  private MinimalAutomaton() {}

  /** The states, the start first. Throws an {@link AutomatonTooLargeException}. */
  static List<State> of(RegexNode tree) {
    MinimalAutomaton builder = new MinimalAutomaton();
    return builder.minimized(builder.determinized(new ThompsonAutomaton(tree)));
  }

  private List<State> determinized(ThompsonAutomaton automaton) {
    List<IntBuffer> subsets = new ArrayList<>(List.of(closure(automaton, List.of(0))));
    Map<IntBuffer, Integer> numbers = new HashMap<>(Map.of(subsets.get(0), 0));
    List<State> states = new ArrayList<>();
    while (states.size() < subsets.size()) {
      AutomatonTooLargeException.throwIf(subsets.size() > MOST_STATES);
      int[] subset = subsets.get(states.size()).array();
      NavigableMap<Integer, List<Integer>> targets = targetsByCharacter(automaton, subset);
      List<Step> steps = new ArrayList<>();
      targets.forEach(
          (first, reached) -> {
            if (!reached.isEmpty()) {
              IntBuffer next = closure(automaton, reached);
              int to = numbers.computeIfAbsent(next, unseen -> subsets.size());
              if (to == subsets.size()) {
                subsets.add(next);
              }
              steps.add(
                  new Step(first, Objects.requireNonNull(targets.higherKey(first)) - first, to));
            }
          });
      states.add(new State(Arrays.binarySearch(subset, automaton.accepting()) >= 0, steps));
    }
    return states;
  }

  /** Cuts the characters into stretches that lead to the same states, each under its first one. */
  private NavigableMap<Integer, List<Integer>> targetsByCharacter(
      ThompsonAutomaton automaton, int[] subset) {
    NavigableMap<Integer, List<Integer>> targets = new TreeMap<>();
    for (int state : subset) {
      int[] ranges = automaton.states().get(state).ranges;
      spend(ranges.length);
      for (int i = 0; i < ranges.length; i++) {
        targets.computeIfAbsent(ranges[i] + i % 2, cut -> new ArrayList<>());
      }
    }
    for (int state : subset) {
      int[] ranges = automaton.states().get(state).ranges;
      for (int i = 0; i < ranges.length; i += 2) {
        for (List<Integer> reached : targets.subMap(ranges[i], ranges[i + 1] + 1).values()) {
          reached.add(state + 1);
        }
      }
    }
    return targets;
  }

  /** The states that read or accept, of those that free steps reach. They are in rising order. */
  private IntBuffer closure(ThompsonAutomaton automaton, List<Integer> from) {
    Set<Integer> seen = new HashSet<>(from);
    List<Integer> open = new ArrayList<>(from);
    for (int next = 0; next < open.size(); next++) {
      IntList free = automaton.states().get(open.get(next)).free;
      for (int i = 0; i < free.size(); i++) {
        if (seen.add(free.get(i))) {
          open.add(free.get(i));
        }
      }
    }
    spend(4L * open.size());
    return IntBuffer.wrap(
        open.stream()
            .mapToInt(state -> state)
            .filter(
                state ->
                    state == automaton.accepting()
                        || automaton.states().get(state).ranges.length > 0)
            .sorted()
            .toArray());
  }

  /** Splits blocks of states until all in a block step to the same blocks. */
  private List<State> minimized(List<State> states) {
    int[] blocks = new int[states.size()];
    for (int count = 1; ; ) {
      spend(4L * states.size());
      Map<State, Integer> numbers = new LinkedHashMap<>();
      int[] refined = new int[blocks.length];
      for (int state = 0; state < refined.length; state++) {
        refined[state] =
            numbers.computeIfAbsent(between(blocks, states.get(state)), unseen -> numbers.size());
      }
      // Blocks are numbered by their first states, so one that did not split has kept its number.
      if (numbers.size() == count) {
        return List.copyOf(numbers.keySet());
      }
      count = numbers.size();
      blocks = refined;
    }
  }

  /** The state with steps to blocks, and with neighbouring steps to one block joined. */
  private static State between(int[] blocks, State state) {
    List<Step> steps = new ArrayList<>(state.steps().size());
    for (Step step : state.steps()) {
      Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
      if (last != null
          && last.to() == blocks[step.to()]
          && last.first() + last.width() == step.first()) {
        steps.set(steps.size() - 1, new Step(last.first(), last.width() + step.width(), last.to()));
      } else {
        steps.add(new Step(step.first(), step.width(), blocks[step.to()]));
      }
    }
    return new State(state.accepts(), steps);
  }

  private void spend(long more) {
    work += more;
    AutomatonTooLargeException.throwIf(work > MOST_WORK);
  }
}
