package org.verisim.values.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Derives one string from an expression's tree, top down: every branch is as likely, and so is
 * every count up to a spread. The method is the usual one for grammars; pasting look-arounds in is
 * our own. The string of an exact tree matches, and any other is a candidate for the matcher. It
 * costs the parts that it visits, which are bounded. Each visit returns whether the derivation goes
 * on.
 */
final class RandomDerivation implements RegexNode.Visitor<Boolean> {
  /** Beyond so many steps, repeats take their least counts, as nested ones grow exponentially. */
  private static final int THRIFTY_FROM = 30_000;

  static final int MOST_STEPS = 500_000;

  /** A look-around's own string, and where it belongs. */
  private record Patch(int start, String text) {}

  private final IntUnaryOperator below;
  private final SampleAlphabet alphabet;
  private final int spread;
  private final StringBuilder text = new StringBuilder();
  private final Map<Integer, String> captures = new HashMap<>();
  private final List<Patch> patches = new ArrayList<>();
  private int steps;

  /**
   * @param below draws a number under its argument
   * @param spread how far a repeat may go beyond its least count
   */
  RandomDerivation(IntUnaryOperator below, SampleAlphabet alphabet, int spread) {
    this.below = below;
    this.alphabet = alphabet;
    this.spread = spread;
  }

  /** Null if it came to an empty class, or grew too long. */
  @Nullable String of(RegexNode tree) {
    return visit(tree) ? text.toString() : null;
  }

  /** The string with what its look-arounds want written over it. */
  String patched() {
    StringBuilder patched = new StringBuilder(text);
    for (Patch patch : patches) {
      int start = Math.max(0, Math.min(patch.start(), patched.length()));
      patched.replace(start, start + patch.text().length(), patch.text());
    }
    return patched.toString();
  }

  int steps() {
    return steps;
  }

  private boolean visit(RegexNode node) {
    return ++steps <= MOST_STEPS && node.accept(this);
  }

  @Override
  public Boolean symbol(RegexNode.Symbol symbol) {
    int[] members = symbol.members().members(alphabet);
    if (members.length > 0) {
      text.appendCodePoint(members[below.applyAsInt(members.length)]);
    }
    return members.length > 0;
  }

  @Override
  public Boolean sequence(RegexNode.Sequence sequence) {
    for (RegexNode part : sequence.parts()) {
      if (!visit(part)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Boolean group(RegexNode.Group group) {
    int start = text.length();
    boolean derived = visit(group.branches().get(below.applyAsInt(group.branches().size())));
    if (group.number() > 0) {
      captures.put(group.number(), text.substring(start));
    }
    return derived;
  }

  @Override
  public Boolean repeat(RegexNode.Repeat repeat) {
    int extra = below.applyAsInt(Math.min(repeat.most() - repeat.least(), spread) + 1);
    for (long done = 0; done < (long) repeat.least() + (steps < THRIFTY_FROM ? extra : 0); done++) {
      if (!visit(repeat.part())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Boolean backReference(RegexNode.BackReference reference) {
    String captured = captures.getOrDefault(reference.group(), "");
    steps += captured.length();
    text.append(captured);
    return true;
  }

  @Override
  public Boolean lookAround(RegexNode.LookAround lookAround) {
    int start = text.length();
    boolean derived = visit(lookAround.wanted());
    String wanted = text.substring(start);
    text.setLength(start);
    patches.add(new Patch(lookAround.ahead() ? start : start - wanted.length(), wanted));
    return derived;
  }
}
