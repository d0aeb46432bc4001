package org.verisim.dataset.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one part, in the order of their ids. */
@FunctionalInterface
public interface RowSink {
  /**
   * Takes one row.
   *
   * @param source the id of an edge's source, or -1 for a node; likewise {@code target}
   * @param values by column, null where missing; the array is used again for the next row
   */
  void row(long id, long source, long target, @Nullable Object[] values) throws IOException;

  /** Follows the last row. It writes what is left, and leaves the stream open. */
  default void finish() throws IOException {}
}
