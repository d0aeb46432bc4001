package org.verisim.digraph.measure;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.GraphDelegator;
import org.verisim.base.Progress;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;

/**
 * Strong components by JGraphT, on a view of our arrays: a copy would take 200 bytes an edge. The
 * algorithm is Kosaraju's, and linear in nodes and edges.
 */
final class StrongComponents {
  private StrongComponents() {}

  /** The size of each. */
  static int[] strong(Digraph graph, Progress progress) {
    return new KosarajuStrongConnectivityInspector<>(new View(graph, progress))
        .stronglyConnectedSets().stream().mapToInt(Set::size).toArray();
  }

  /** Answers what a search along the edges asks; an empty graph supplies only the type. */
  @SuppressWarnings("serial")
  private static final class View extends GraphDelegator<Integer, Integer> {
    private final Digraph graph;
    private final Progress progress;
    private final CompressedRows outgoing;
    private final CompressedRows incoming;

    View(Digraph graph, Progress progress) {
      super(new DirectedPseudograph<>(Integer.class));
      this.graph = graph;
      this.progress = progress;
      outgoing = new CompressedRows(graph.nodes(), graph.edges(), graph::source, edge -> edge);
      incoming = new CompressedRows(graph.nodes(), graph.edges(), graph::target, edge -> edge);
    }

    @Override
    public Set<Integer> vertexSet() {
      return span(0, graph.nodes(), node -> node);
    }

    @Override
    public Set<Integer> outgoingEdgesOf(Integer node) {
      RandomChoices.pulse(node, progress);
      return span(outgoing.start(node), outgoing.end(node), outgoing::at);
    }

    @Override
    public Set<Integer> incomingEdgesOf(Integer node) {
      return span(incoming.start(node), incoming.end(node), incoming::at);
    }

    @Override
    public Integer getEdgeSource(Integer edge) {
      return graph.source(edge);
    }

    @Override
    public Integer getEdgeTarget(Integer edge) {
      return graph.target(edge);
    }

    private static Set<Integer> span(int from, int to, IntUnaryOperator item) {
      return new AbstractSet<>() {
        @Override
        public Iterator<Integer> iterator() {
          return IntStream.range(from, to).map(item).iterator();
        }

        @Override
        public int size() {
          return to - from;
        }
      };
    }
  }
}
