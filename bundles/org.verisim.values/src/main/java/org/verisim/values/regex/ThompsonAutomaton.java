package org.verisim.values.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.verisim.base.IntList;

/**
 * The nondeterministic automaton of an exact tree (Thompson, "Regular expression search algorithm",
 * 1968). Each visit adds a part after the current state, and returns the state at its end. No step
 * leads back into a part's first state. Counts are written out, so it costs the product of nested
 * ones.
 */
final class ThompsonAutomaton implements RegexNode.Visitor<Integer> {
  private static final int MOST_STATES = 200_000;

  /** A state has free steps, and at most one that reads a character. */
  static final class State {
    final IntList free = new IntList();

    /** The first and last code point of each range that leads to the next state by number. */
    int[] ranges = {};
  }

  private final List<State> states = new ArrayList<>();
  private final Map<CharacterClass, int[]> rangesOf = new HashMap<>();
  private final int accepting;
  private int current;

  /** Throws an {@link AutomatonTooLargeException}. */
  ThompsonAutomaton(RegexNode tree) {
    accepting = after(fresh(), tree);
  }

  /** The first one is the start. */
  List<State> states() {
    return states;
  }

  int accepting() {
    return accepting;
  }

  private int after(int state, RegexNode part) {
    current = link(state, fresh());
    return part.accept(this);
  }

  private int fresh() {
    AutomatonTooLargeException.throwIf(states.size() >= MOST_STATES);
    states.add(new State());
    return states.size() - 1;
  }

  private int link(int from, int to) {
    states.get(from).free.add(to);
    return to;
  }

  @Override
  public Integer symbol(RegexNode.Symbol symbol) {
    states.get(current).ranges =
        rangesOf.computeIfAbsent(symbol.members(), ThompsonAutomaton::ranges);
    return fresh();
  }

  private static int[] ranges(CharacterClass characters) {
    int[] members = characters.members(SampleAlphabet.PRINTABLE);
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < members.length; i++) {
      if (i == 0 || members[i - 1] + 1 < members[i]) {
        ends.add(members[i]);
      }
      if (i + 1 == members.length || members[i] + 1 < members[i + 1]) {
        ends.add(members[i]);
      }
    }
    return ends.build().toArray();
  }

  @Override
  public Integer sequence(RegexNode.Sequence sequence) {
    int end = current;
    for (RegexNode part : sequence.parts()) {
      end = after(end, part);
    }
    return end;
  }

  @Override
  public Integer group(RegexNode.Group group) {
    int start = current;
    int end = fresh();
    for (RegexNode branch : group.branches()) {
      link(after(start, branch), end);
    }
    return end;
  }

  @Override
  public Integer repeat(RegexNode.Repeat repeat) {
    int last = current;
    int end = fresh();
    for (int done = 0; done < repeat.least(); done++) {
      last = after(last, repeat.part());
    }
    if (repeat.most() == RegexNode.Repeat.UNBOUNDED) {
      last = link(last, fresh());
      link(after(last, repeat.part()), last);
    } else {
      for (int done = repeat.least(); done < repeat.most(); done++) {
        link(last, end);
        last = after(last, repeat.part());
      }
    }
    return link(last, end);
  }

  @Override
  public Integer backReference(RegexNode.BackReference reference) {
    throw new IllegalStateException("a back-reference is not regular");
  }

  @Override
  public Integer lookAround(RegexNode.LookAround lookAround) {
    throw new IllegalStateException("a tree with a look-around is not exact");
  }
}
