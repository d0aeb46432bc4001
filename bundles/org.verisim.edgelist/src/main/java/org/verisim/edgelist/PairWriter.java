package org.verisim.edgelist;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Writes numbers that are not negative, and ASCII between them, without making a string for each.
 * It buffers: call {@link #flush} at the end. Failures are {@link UncheckedIOException}s, which
 * {@code AtomicFile} puts into words.
 */
public final class PairWriter {
  private static final int MAX_DIGITS = 10;
  private static final byte[] TWO_DIGITS = new byte[200];

  static {
    for (int i = 0; i < 100; i++) {
      TWO_DIGITS[2 * i] = (byte) ('0' + i / 10);
      TWO_DIGITS[2 * i + 1] = (byte) ('0' + i % 10);
    }
  }

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public PairWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes the line {@code source target}. */
  public void pair(int source, int target) {
    number(source).character(' ').number(target).character('\n');
  }

  public PairWriter number(int number) {
    if (size + MAX_DIGITS > buffer.length) {
      flush();
    }
    size += digits(number);
    int at = size;
    int rest = number;
    for (; rest >= 10; rest /= 100) {
      int pair = 2 * (rest % 100);
      buffer[--at] = TWO_DIGITS[pair + 1];
      buffer[--at] = TWO_DIGITS[pair];
    }
    if (rest > 0 || number == 0) {
      buffer[at - 1] = (byte) ('0' + rest);
    }
    return this;
  }

  /** Writes one byte. */
  public PairWriter character(int code) {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) code;
    return this;
  }

  public PairWriter text(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      character(ascii.charAt(i));
    }
    return this;
  }

  /** Hands what is buffered to the stream. */
  public void flush() {
    try {
      out.write(buffer, 0, size);
      size = 0;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  private static int digits(int number) {
    int digits = 1;
    for (long bound = 10; number >= bound; bound *= 10) {
      digits++;
    }
    return digits;
  }
}
