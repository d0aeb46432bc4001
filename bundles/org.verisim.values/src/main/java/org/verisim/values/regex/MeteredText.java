package org.verisim.values.regex;

import java.util.regex.Pattern;

/**
 * A text that may be read only so often, since a backtracking matcher can take exponential time.
 */
final class MeteredText implements CharSequence {
  private static final int MOST_READS = 500_000;

  private static final class ReadTooOften extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final String text;
  private int reads;

  MeteredText(String text) {
    this.text = text;
  }

  /** False also if the matcher cannot tell within its reads or its stack. */
  boolean matches(Pattern pattern) {
    try {
      return pattern.matcher(this).matches();
    } catch (ReadTooOften | StackOverflowError undecided) {
      return false;
    }
  }

  int reads() {
    return reads;
  }

  @Override
  public char charAt(int index) {
    if (++reads > MOST_READS) {
      throw new ReadTooOften();
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
