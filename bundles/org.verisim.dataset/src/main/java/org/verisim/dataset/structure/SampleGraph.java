package org.verisim.dataset.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.edgelist.EdgeList;
import org.verisim.edgelist.EdgeListReader;

/**
 * A user's graph without its loops and repeats. Between two types, the two columns of the file name
 * different nodes.
 *
 * @param symmetric whether it is undirected within one type, and its edges follow their leads
 */
record SampleGraph(SimpleGraph graph, int targets, boolean symmetric) {
  static SampleGraph read(
      PlanTerm.Text file, boolean oneType, boolean directed, Progress progress) {
    EdgeList list;
    try {
      list = EdgeListReader.read(PlanJson.path(file), progress);
    } catch (InputException unreadable) {
      throw new InputException(file.location(), String.valueOf(unreadable.getMessage()));
    }
    int[] from = oneType ? list.sources() : renumbered(list.sources(), list.nodes());
    int[] to = oneType ? list.targets() : renumbered(list.targets(), list.nodes());
    boolean symmetric = oneType && !directed;
    SimpleGraph graph =
        new SimpleGraph(
            oneType ? list.nodes() : Arrays.stream(from).max().orElse(0) + 1,
            IntStream.range(0, from.length)
                .filter(i -> !oneType || from[i] != to[i])
                .mapToLong(
                    i ->
                        symmetric && !StructureBounds.leads(from[i], to[i])
                            ? SimpleGraph.edge(to[i], from[i])
                            : SimpleGraph.edge(from[i], to[i])));
    progress.checkCancelled();
    PlanFaults.require(
        graph.edges() > 0,
        file.location(),
        "this sample has no edge between two nodes; name another file");
    return new SampleGraph(
        graph, oneType ? list.nodes() : Arrays.stream(to).max().orElse(0) + 1, symmetric);
  }

  private static int[] renumbered(int[] nodes, int bound) {
    int[] numbers = new int[bound];
    int[] result = new int[nodes.length];
    for (int i = 0, known = 0; i < nodes.length; i++) {
      numbers[nodes[i]] = numbers[nodes[i]] == 0 ? ++known : numbers[nodes[i]];
      result[i] = numbers[nodes[i]] - 1;
    }
    return result;
  }

  int[] degrees(EdgeSide end) {
    int[] degrees = new int[end == EdgeSide.SOURCE ? graph.sources() : targets];
    if (symmetric || end == EdgeSide.SOURCE) {
      Arrays.setAll(degrees, graph::degree);
    }
    if (symmetric || end == EdgeSide.TARGET) {
      IntStream.range(0, graph.edges()).forEach(edge -> degrees[graph.target(edge)]++);
    }
    return degrees;
  }

  double clustering(Progress progress) {
    int[] sources =
        IntStream.range(0, graph.sources())
            .flatMap(node -> IntStream.range(0, graph.degree(node)).map(edge -> node))
            .toArray();
    progress.checkCancelled();
    return SimpleGraph.undirected(
            targets, sources, IntStream.range(0, graph.edges()).map(graph::target).toArray())
        .clustering(progress);
  }
}
