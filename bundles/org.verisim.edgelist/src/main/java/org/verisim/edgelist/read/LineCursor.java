package org.verisim.edgelist.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/** A cursor over the lines of a stream, which end in LF, CR or both. A line is not copied. */
final class LineCursor {
  static final int MAX_LENGTH = 1 << 26;

  private final InputStream in;
  private final Path file;
  private byte[] buffer = new byte[1 << 18];
  private int filled;
  private boolean ended;
  private int from;
  private int to;
  private int next;
  private long number;

  LineCursor(InputStream in, Path file) {
    this.in = in;
    this.file = file;
  }

  /** Moves to the next line, if there is one. */
  boolean next() throws IOException {
    int end = endOfLine(next);
    // The byte after a CR must be at hand too.
    while (end + 1 >= filled && !ended) {
      fill();
      end = endOfLine(next);
    }
    if (next >= filled) {
      return false;
    }
    from = next;
    to = end;
    next = after(end);
    number++;
    return true;
  }

  /** The coming lines, as far as the buffer holds them. It invalidates the current line. */
  List<String> peek(int most) throws IOException {
    fill();
    List<String> lines = new ArrayList<>();
    for (int at = next; at < filled && lines.size() < most; ) {
      int end = endOfLine(at);
      if (end < filled || ended || lines.isEmpty()) {
        lines.add(new String(buffer, at, end - at, ISO_8859_1));
      }
      at = after(end);
    }
    return lines;
  }

  /** All that has not been moved over. */
  InputStream rest() {
    return new SequenceInputStream(new ByteArrayInputStream(buffer, next, filled - next), in);
  }

  byte[] buffer() {
    return buffer;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  String text() {
    return new String(buffer, from, to - from, ISO_8859_1);
  }

  Location location() {
    return new Location(file.toString(), number > Integer.MAX_VALUE ? 0 : (int) number, 0);
  }

  private int endOfLine(int start) {
    int at = start;
    while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
  }

  private int after(int end) {
    boolean both = end + 1 < filled && buffer[end] == '\r' && buffer[end + 1] == '\n';
    return Math.min(filled, end + (both ? 2 : 1));
  }

  private void fill() throws IOException {
    filled -= next;
    System.arraycopy(buffer, next, buffer, 0, filled);
    next = 0;
    if (filled == buffer.length && endOfLine(0) + 1 >= filled) {
      if (filled >= MAX_LENGTH) {
        number++;
        throw new InputException(
            location(), "this line is longer than 64 MB; write one 'source target' pair a line");
      }
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    if (!ended) {
      filled += in.readNBytes(buffer, filled, buffer.length - filled);
      ended = filled < buffer.length;
    }
  }
}
