package org.verisim.api;

import java.nio.file.Path;
import org.verisim.edgelist.normalize.EdgeListNormalization;

/** What a {@link Normalizer} wrote. */
public final class NormalizedGraph {
  private final Path file;
  private final EdgeFormat format;
  private final EdgeListNormalization.Counts counts;

  NormalizedGraph(Path file, EdgeFormat format, EdgeListNormalization.Counts counts) {
    this.file = file;
    this.format = format;
    this.counts = counts;
  }

  /** Returns the file that holds the graph. */
  public Path file() {
    return file;
  }

  /** Returns the format of that file. */
  public EdgeFormat format() {
    return format;
  }

  /** Returns the number of nodes, also of those without edges. */
  public long nodes() {
    return counts.nodes();
  }

  /** Returns the number of edges that were written. */
  public long edges() {
    return counts.edges();
  }

  /** Returns the number of edges that were dropped for repeating another. */
  public long droppedDuplicates() {
    return counts.droppedDuplicates();
  }

  /** Returns the number of edges that were dropped for leading from a node to itself. */
  public long droppedLoops() {
    return counts.droppedLoops();
  }

  /** Returns whether memory was short, so that temporary files were used. */
  public boolean usedDisk() {
    return counts.usedDisk();
  }
}
