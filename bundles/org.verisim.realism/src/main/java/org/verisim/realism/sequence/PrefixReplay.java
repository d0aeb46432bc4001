package org.verisim.realism.sequence;

import java.util.stream.IntStream;
import org.verisim.base.IntList;

/**
 * The policy that repeats the first choices of an earlier plan, and leaves the rest to another.
 * Repeating weighs no odds, so it costs little.
 */
public final class PrefixReplay implements DecisionPolicy {
  private final DecisionPolicy rest;
  private final IntList choices = new IntList();
  private int next;

  /** The builder must have the goal and the seed of the earlier plan. */
  public PrefixReplay(int[] repeated, DecisionPolicy rest) {
    this.rest = rest;
    IntStream.of(repeated).forEach(choices::add);
  }

  @Override
  public DecisionOption choose(Decision decision) {
    if (next == choices.size()) {
      choices.add(decision.options.indexOf(rest.choose(decision)));
    }
    return decision.options.get(choices.get(next++));
  }

  /** The positions of all options chosen so far. */
  public int[] choices() {
    return choices.toArray();
  }
}
