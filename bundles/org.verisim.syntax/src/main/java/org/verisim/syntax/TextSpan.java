package org.verisim.syntax;

/** The characters from {@code start} up to, but without, {@code end}. */
public record TextSpan(int start, int end) {
  public int length() {
    return end - start;
  }

  /** Whether a caret at the offset is in the span or at one of its ends. */
  public boolean touches(int offset) {
    return offset >= start && offset <= end;
  }
}
