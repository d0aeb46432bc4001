package org.verisim.run.digraph;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.edgelist.EdgeList;
import org.verisim.edgelist.EdgeListReader;

/** The graph of an edge list, without its loops and repeats, and what the file calls its nodes. */
record NamedGraph(Digraph graph, IntFunction<String> names) {
  /** Leaves room for the numbers of new nodes. */
  private static final int MOST_DIGITS = 9;

  static NamedGraph read(Path file, Progress progress) {
    EdgeList list = EdgeListReader.read(file, progress);
    int[] sources = list.sources();
    int[] targets = list.targets();
    Digraph graph =
        Digraph.simplified(list.nodes(), list.edges(), e -> sources[e], e -> targets[e], progress);
    if (graph.edges() == 0) {
      throw new InputException(
          Location.of(file),
          "there is no edge between two nodes here; write one 'source target' pair a line");
    } else if (graph.edges() < list.edges()) {
      String text = "loops and repeated edges are left out: " + (list.edges() - graph.edges());
      progress.report(Diagnostic.note(Location.of(file), text));
    }
    return new NamedGraph(graph, list::name);
  }

  /** The nodes' names, if all are plain numbers. */
  Optional<int[]> numbers(Progress progress) {
    int[] numbers = new int[graph.nodes()];
    for (int node = 0; node < numbers.length; node++) {
      progress.poll(node);
      String name = names.apply(node);
      if (name.isEmpty()
          || name.length() > MOST_DIGITS
          || !name.chars().allMatch(digit -> digit >= '0' && digit <= '9')
          || (name.length() > 1 && name.charAt(0) == '0')) {
        return Optional.empty();
      }
      numbers[node] = Integer.parseInt(name);
    }
    return Optional.of(numbers);
  }

  /**
   * For each node of a later version its number here, or -1. Where this version has names and the
   * later one numbers, those count by first appearance, as an evolution writes them.
   */
  int[] find(NamedGraph later, Progress progress) {
    Optional<int[]> renumbered =
        numbers(progress).isPresent() ? Optional.empty() : later.numbers(progress);
    if (renumbered.isPresent()) {
      return Arrays.stream(renumbered.get())
          .map(node -> node < graph.nodes() ? node : -1)
          .toArray();
    }
    Map<String, Integer> nodes = new HashMap<>();
    for (int node = 0; node < graph.nodes(); node++) {
      progress.poll(node);
      nodes.put(names.apply(node), node);
    }
    return IntStream.range(0, later.graph.nodes())
        .peek(progress::poll)
        .map(node -> nodes.getOrDefault(later.names.apply(node), -1))
        .toArray();
  }
}
