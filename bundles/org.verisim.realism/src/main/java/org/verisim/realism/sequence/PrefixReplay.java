package org.verisim.realism.sequence;

import java.util.stream.IntStream;
import org.verisim.base.IntList;

/**
 * The author who repeats the first choices of an earlier story, and leaves the rest to another.
 * Repeating weighs no odds, so it costs little.
 */
public final class PrefixReplay implements DecisionPolicy {
  private final DecisionPolicy rest;
  private final IntList choices = new IntList();
  private int next;

  /** The narrator must have the premise and the seed of the earlier story. */
  public PrefixReplay(int[] repeated, DecisionPolicy rest) {
    this.rest = rest;
    IntStream.of(repeated).forEach(choices::add);
  }

  @Override
  public DecisionOption choose(Decision menu) {
    if (next == choices.size()) {
      choices.add(menu.options.indexOf(rest.choose(menu)));
    }
    return menu.options.get(choices.get(next++));
  }

  /** The positions of all options chosen so far. */
  public int[] choices() {
    return choices.toArray();
  }
}
