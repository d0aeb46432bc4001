package org.verisim.api;

import java.nio.file.Path;
import org.verisim.run.digraph.WrittenDigraph;

/** One edge list that was written. */
public final class GeneratedDigraph {
  private final WrittenDigraph written;

  GeneratedDigraph(WrittenDigraph written) {
    this.written = written;
  }

  /** Returns its file. */
  public Path file() {
    return written.file();
  }

  /** Returns the number of nodes in the file, which shows none that has no edge. */
  public int nodes() {
    return written.nodes();
  }

  /** Returns the number of edges. */
  public int edges() {
    return written.edges();
  }
}
