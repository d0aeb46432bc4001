package org.verisim.edgelist.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.ByteWriter;
import org.verisim.base.files.TextEscaping;
import org.verisim.edgelist.read.NodeNames;

/** Writes the nodes' names, in the order of their numbers, as CSV in UTF-8. */
final class NameMappingWriter implements Consumer<byte[]> {
  static final String HEADER = "id,name\n";

  private static final TextEscaping IN_QUOTES =
      new TextEscaping(symbol -> symbol == '"' ? "\"\"" : null);

  private final ByteWriter out;
  private final Path input;
  private final Progress progress;
  private int next;
  private boolean warned;

  NameMappingWriter(ByteWriter out, Path input, Progress progress) throws IOException {
    this.out = out.put(HEADER);
    this.input = input;
    this.progress = progress;
  }

  @Override
  public void accept(byte[] name) {
    boolean quoted = false;
    boolean ascii = true;
    for (byte b : name) {
      quoted |= b == ',' || b == '"' || b == '\n' || b == '\r';
      ascii &= b >= 0;
    }
    byte[] encoded = ascii || NodeNames.isUtf8(name) ? name : recode(name);
    try {
      out.number(next++).put(',');
      if (quoted) {
        out.quoted(new String(encoded, UTF_8), IN_QUOTES);
      } else {
        out.put(encoded);
      }
      out.put('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  private byte[] recode(byte[] name) {
    String text = NodeNames.decode(name);
    if (!warned) {
      warned = true;
      progress.report(
          Diagnostic.warning(
              Location.of(input),
              "names such as '"
                  + text
                  + "' are not UTF-8, and were read as Windows-1252; if that"
                  + " looks wrong, save the file as UTF-8"));
    }
    return text.getBytes(UTF_8);
  }
}
