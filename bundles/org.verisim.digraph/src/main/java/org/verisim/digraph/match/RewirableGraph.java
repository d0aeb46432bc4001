package org.verisim.digraph.match;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.Digraph;

/**
 * A graph whose edges can exchange their targets, which keeps every in- and out-degree. Edges are
 * numbered in the order of their sources, so the rows of both directions keep their lengths.
 */
final class RewirableGraph {
  /** A component of fewer nodes counts as a splinter. */
  private static final int SPLINTER = 12;

  /** The targets of each source; a place in it is the number of an edge. */
  final CompressedRows out;

  /** The edges into each target. */
  final CompressedRows in;

  private final int[] sources;
  private final int[] placeIn;
  private final int[] reached = new int[SPLINTER];

  RewirableGraph(Digraph graph) {
    out = new CompressedRows(graph.nodes(), graph.edges(), graph::source, graph::target);
    in = new CompressedRows(graph.nodes(), graph.edges(), out::at, edge -> edge);
    sources = new int[graph.edges()];
    placeIn = new int[graph.edges()];
    for (int node = 0; node < graph.nodes(); node++) {
      Arrays.fill(sources, out.start(node), out.end(node), node);
    }
    for (int place = 0; place < placeIn.length; place++) {
      placeIn[in.at(place)] = place;
    }
  }

  int nodes() {
    return out.rows();
  }

  int edges() {
    return sources.length;
  }

  int source(int edge) {
    return sources[edge];
  }

  int target(int edge) {
    return out.at(edge);
  }

  int degree(int node) {
    return out.size(node) + in.size(node);
  }

  /** The other end of one of a node's edges, of which the outgoing come first. */
  int neighbour(int node, int index) {
    int outgoing = out.size(node);
    return index < outgoing
        ? out.at(out.start(node) + index)
        : sources[in.at(in.start(node) + index - outgoing)];
  }

  /** Whether a node's weak component is tiny. Takes constant time. */
  boolean isInSplinter(int start) {
    int size = 1;
    reached[0] = start;
    for (int head = 0; head < size; head++) {
      for (int index = 0; index < degree(reached[head]); index++) {
        reached[size] = neighbour(reached[head], index);
        int place = 0;
        while (reached[place] != reached[size]) {
          place++;
        }
        if (place == size && ++size == SPLINTER) {
          return false;
        }
      }
    }
    return 2 * size <= nodes();
  }

  void exchange(int first, int second) {
    int place = placeIn[first];
    out.swap(first, second);
    in.swap(place, placeIn[second]);
    placeIn[first] = placeIn[second];
    placeIn[second] = place;
  }

  Digraph toGraph() {
    return new Digraph(nodes(), sources, IntStream.range(0, edges()).map(out::at).toArray());
  }
}
