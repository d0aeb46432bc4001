package org.verisim.edgelist.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.edgelist.PairWriter;
import org.verisim.edgelist.read.NodeNames;

/** Writes the nodes' names, in the order of their numbers, as CSV in UTF-8. */
final class NameMappingWriter implements Consumer<byte[]> {
  static final String HEADER = "id,name\n";

  private final PairWriter out;
  private final Path input;
  private final Progress progress;
  private int next;
  private boolean warned;

  NameMappingWriter(PairWriter out, Path input, Progress progress) {
    this.out = out.text(HEADER);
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
    out.number(next++).text(quoted ? ",\"" : ",");
    for (byte b : ascii || NodeNames.isUtf8(name) ? name : recode(name)) {
      out.character(b).text(b == '"' ? "\"" : "");
    }
    out.text(quoted ? "\"\n" : "\n");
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
