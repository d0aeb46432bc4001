package org.verisim.api;

import java.nio.file.Path;
import org.verisim.api.internal.digraph.Written;

/** One edge list that was written. */
public final class GeneratedDigraph {
  private final Written written;

  GeneratedDigraph(Written written) {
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
