package org.verisim.base.files;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A format's rule for the characters that it cannot hold as they are. */
public final class TextEscaping {
  /** Leaves every character as it is. */
  public static final TextEscaping NONE = new TextEscaping(codePoint -> null);

  private final IntFunction<@Nullable String> replacements;
  private final boolean[] plain = new boolean[0x7F];

  /**
   * @param replacements gives what is written for a code point, or null to write it as it is; it
   *     may refuse one by throwing, unless that is printable ASCII
   */
  public TextEscaping(IntFunction<@Nullable String> replacements) {
    this.replacements = replacements;
    for (int symbol = ' '; symbol < plain.length; symbol++) {
      plain[symbol] = replacements.apply(symbol) == null;
    }
  }

  /** Whether it is printable ASCII that stands for itself. */
  boolean isPlain(char symbol) {
    return symbol < plain.length && plain[symbol];
  }

  @Nullable String replacement(int codePoint) {
    return replacements.apply(codePoint);
  }
}
