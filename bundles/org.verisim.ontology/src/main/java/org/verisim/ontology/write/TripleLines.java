package org.verisim.ontology.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.verisim.base.Progress;

/** Writes many lines that differ only in entities' numbers, from parts that are encoded once. */
final class TripleLines {
  /** The parts of a line around its gaps. */
  static final class Form {
    private final byte[][] parts;

    Form(String line) {
      parts =
          Arrays.stream(line.split(RdfSyntax.GAP, -1))
              .map(part -> part.getBytes(UTF_8))
              .toArray(byte[][]::new);
    }
  }

  private static final int MOST_DIGITS = 10;

  private final OutputStream out;
  private final Progress progress;
  private final byte[] buffer = new byte[1 << 18];
  private final byte[] digits = new byte[MOST_DIGITS];
  private int length;
  private int lines;

  TripleLines(OutputStream out, Progress progress) {
    this.out = out;
    this.progress = progress;
  }

  void text(String text) throws IOException {
    put(text.getBytes(UTF_8));
  }

  void line(Form form, int entity) throws IOException {
    put(form.parts[0]);
    number(entity);
    put(form.parts[1]);
  }

  void line(Form form, int subject, int object) throws IOException {
    line(form, subject);
    number(object);
    put(form.parts[2]);
    lines++;
  }

  void line(Form form, int subject, String value) throws IOException {
    line(form, subject);
    text(value);
    put(form.parts[2]);
  }

  /** Also reports the lines with two entities as work done. */
  void flush() throws IOException {
    progress.checkCancelled();
    progress.worked(lines);
    out.write(buffer, 0, length);
    length = 0;
    lines = 0;
  }

  private void number(int entity) throws IOException {
    int start = MOST_DIGITS;
    for (int rest = entity + 1; rest > 0; rest /= 10) {
      digits[--start] = (byte) ('0' + rest % 10);
    }
    put(digits, start);
  }

  private void put(byte[] bytes) throws IOException {
    put(bytes, 0);
  }

  private void put(byte[] bytes, int from) throws IOException {
    int count = bytes.length - from;
    if (length + count > buffer.length) {
      flush();
      out.write(bytes, from, count);
    } else {
      System.arraycopy(bytes, from, buffer, length, count);
      length += count;
    }
  }
}
