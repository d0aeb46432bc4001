package org.verisim.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines with columns, both from 1. A line ends at LF, CRLF or CR. */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  public LineIndex(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    starts = found.build().toArray();
  }

  public int line(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index + 1 : -index - 1;
  }

  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  /** The offset of a place, moved into the line and the text if it lies outside. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    int offset = starts[Math.max(line, 1) - 1];
    for (int i = 1; i < column && offset < text.length(); i++, offset++) {
      if (text.charAt(offset) == '\n' || text.charAt(offset) == '\r') {
        break;
      }
    }
    return offset;
  }
}
