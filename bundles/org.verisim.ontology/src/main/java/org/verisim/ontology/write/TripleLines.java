package org.verisim.ontology.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.verisim.base.Progress;
import org.verisim.base.files.ByteWriter;
import org.verisim.base.files.TextEscaping;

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

  private static final int LINES_PER_REPORT = 1 << 12;

  private final ByteWriter out;
  private final Progress progress;
  private int lines;
  private int triples;

  TripleLines(OutputStream out, Progress progress) {
    this.out = new ByteWriter(out);
    this.progress = progress;
  }

  void text(String text) throws IOException {
    out.put(text);
    count();
  }

  void line(Form form, int entity) throws IOException {
    out.put(form.parts[0]).number(entity + 1L).put(form.parts[1]);
    count();
  }

  void line(Form form, int subject, int object) throws IOException {
    line(form, subject);
    out.number(object + 1L).put(form.parts[2]);
    triples++;
  }

  void line(Form form, int subject, String value, TextEscaping escaping) throws IOException {
    line(form, subject);
    out.put(value, escaping).put(form.parts[2]);
  }

  void flush() throws IOException {
    report();
    out.flush();
  }

  private void count() {
    if (++lines % LINES_PER_REPORT == 0) {
      report();
    }
  }

  /** Only the lines with two entities count as work done. */
  private void report() {
    progress.checkCancelled();
    progress.worked(triples);
    triples = 0;
  }
}
