package org.verisim.edgelist;

import java.io.IOException;
import java.io.OutputStream;
import org.verisim.base.files.ByteWriter;

/** Writes edges as lines of two numbers. Call {@link #flush} at the end. */
public record EdgeListWriter(ByteWriter out) {
  public EdgeListWriter(OutputStream out) {
    this(new ByteWriter(out));
  }

  public void edge(int source, int target) throws IOException {
    out.number(source).put(' ').number(target).put('\n');
  }

  public void flush() throws IOException {
    out.flush();
  }
}
