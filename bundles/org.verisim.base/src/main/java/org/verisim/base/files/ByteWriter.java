package org.verisim.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes numbers and text as UTF-8 through a buffer, without making a string for each. Every large
 * text format is written with it. Call {@link #flush} at the end.
 */
public final class ByteWriter {
  /** What is written with a writer. */
  @FunctionalInterface
  public interface Content {
    void writeTo(ByteWriter out) throws IOException;
  }

  /** A little over 64 KiB, so that a full buffer bypasses that of the stream. */
  private static final int CAPACITY = (1 << 16) + (1 << 10);

  private static final int MOST_DIGITS = 19;

  /** The digits of 00 to 99. */
  private static final byte[] PAIRS = new byte[200];

  static {
    for (int i = 0; i < 100; i++) {
      PAIRS[2 * i] = (byte) ('0' + i / 10);
      PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
    }
  }

  private final OutputStream out;
  private final byte[] buffer = new byte[CAPACITY];
  private int size;

  public ByteWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes the content, and hands all of it to the stream. */
  public static void write(OutputStream out, Content content) throws IOException {
    ByteWriter writer = new ByteWriter(out);
    content.writeTo(writer);
    writer.flush();
  }

  /** Writes one byte. */
  public ByteWriter put(char ascii) throws IOException {
    reserve(1);
    buffer[size++] = (byte) ascii;
    return this;
  }

  public ByteWriter put(byte[] bytes) throws IOException {
    return put(bytes, bytes.length);
  }

  /** Writes so many of the first bytes. */
  public ByteWriter put(byte[] bytes, int length) throws IOException {
    reserve(length);
    if (length > CAPACITY) {
      out.write(bytes, 0, length);
    } else {
      System.arraycopy(bytes, 0, buffer, size, length);
      size += length;
    }
    return this;
  }

  public ByteWriter put(String text) throws IOException {
    return put(text, TextEscaping.NONE);
  }

  /** Half a surrogate pair becomes a question mark, unless the escaping deals with it. */
  public ByteWriter put(String text, TextEscaping escaping) throws IOException {
    int at = copyPlain(text, 0, escaping);
    while (at < text.length()) {
      int codePoint = text.codePointAt(at);
      String replacement = escaping.replacement(codePoint);
      if (replacement != null) {
        put(replacement);
      } else if (codePoint < 0x80) {
        put((char) codePoint);
      } else {
        put(Character.toString(codePoint).getBytes(UTF_8));
      }
      at = copyPlain(text, at + Character.charCount(codePoint), escaping);
    }
    return this;
  }

  /** Writes text between double quotes. */
  public ByteWriter quoted(String text, TextEscaping escaping) throws IOException {
    return put('"').put(text, escaping).put('"');
  }

  public ByteWriter number(long number) throws IOException {
    if (number < 0) {
      return put(Long.toString(number));
    }
    int width = 1;
    for (long bound = 10; width < MOST_DIGITS && number >= bound; bound *= 10) {
      width++;
    }
    return digits(number, width);
  }

  /** Writes so many of the last digits of a number that is not negative, with leading zeros. */
  public ByteWriter digits(long number, int width) throws IOException {
    reserve(width);
    byte[] to = buffer;
    int first = size;
    int at = first + width;
    size = at;
    long rest = number;
    for (; at - 2 >= first; at -= 2) {
      long hundreds = rest / 100;
      int pair = 2 * (int) (rest - 100 * hundreds);
      to[at - 2] = PAIRS[pair];
      to[at - 1] = PAIRS[pair + 1];
      rest = hundreds;
    }
    if (at > first) {
      to[first] = PAIRS[2 * (int) (rest % 10) + 1];
    }
    return this;
  }

  /** Hands what is buffered to the stream, which is neither flushed nor closed. */
  public void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  /** Copies the characters that need no escaping, which is mostly all. Returns where they end. */
  private int copyPlain(String text, int from, TextEscaping escaping) {
    // The caller deals with the character at which the buffer is full.
    int count = Math.min(text.length() - from, CAPACITY - size);
    byte[] to = buffer;
    int first = size;
    int copied = 0;
    for (; copied < count; copied++) {
      char symbol = text.charAt(from + copied);
      if (!escaping.isPlain(symbol)) {
        break;
      }
      to[first + copied] = (byte) symbol;
    }
    size = first + copied;
    return from + copied;
  }

  private void reserve(int length) throws IOException {
    if (length > CAPACITY - size) {
      flush();
    }
  }
}
