package org.verisim.dataset.structure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.SplitMixStream;

/** The edges of one type. They may still hold loops and repeats, which wiring then removes. */
public interface EdgeStructure {
  long windows();

  /** The id of a window's first edge; for the window after the last, the number of edges. */
  long firstEdge(long window);

  /** Fills the pairs, which have room for exactly the window's edges. */
  void fill(long window, SplitMixStream dice, EdgePairs pairs);

  /**
   * A random node that an edge of the window may take as that end, or -1 if it must keep its own.
   */
  long anyNode(EdgeSide end, long window, SplitMixStream dice);

  /** Whether the degrees at that end are of no concern. */
  default boolean isFree(EdgeSide end) {
    return false;
  }

  /** Whether undirected edges must go the way of {@link StructureBounds#leads}. */
  default boolean needsLeads() {
    return true;
  }

  /** The degrees that it aims at, if they are known. The sources' stand for both if symmetric. */
  default Optional<DegreeSequence> degrees(EdgeSide end) {
    return Optional.empty();
  }

  /** The mean local clustering coefficient that it aims at, if any. */
  default OptionalDouble clustering() {
    return OptionalDouble.empty();
  }
}
