package org.verisim.edgelist.normalize;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.verisim.edgelist.PairWriter;
import org.verisim.edgelist.read.EdgeFile;
import org.verisim.edgelist.sort.PairSink;

/** The ways to write a sorted graph. */
public enum SortedGraphFormat {
  EDGELIST {
    @Override
    void write(SortedGraph graph, PairWriter out) {
      graph.forEach(out::pair);
    }
  },
  CSV {
    @Override
    void write(SortedGraph graph, PairWriter out) {
      out.text("source,target\n");
      graph.forEach((from, to) -> out.number(from).character(',').number(to).character('\n'));
    }
  },
  ADJACENCY {
    @Override
    void write(SortedGraph graph, PairWriter out) {
      Rows rows = new Rows(out);
      graph.forEach(rows);
      rows.moveTo(graph.nodes() - 1);
      out.text(graph.nodes() > 0 ? "\n" : "");
    }
  },
  MTX {
    @Override
    void write(SortedGraph graph, PairWriter out) {
      String symmetry = graph.isUndirected() ? "symmetric" : "general";
      out.text("%%MatrixMarket matrix coordinate pattern " + symmetry + "\n");
      out.text(graph.nodes() + " " + graph.nodes() + " " + graph.edges() + "\n");
      // A symmetric matrix lists its lower triangle.
      graph.forEach(
          graph.isUndirected()
              ? (from, to) -> out.pair(to + 1, from + 1)
              : (from, to) -> out.pair(from + 1, to + 1));
    }
  },
  GRAPHML {
    @Override
    void write(SortedGraph graph, PairWriter out) {
      out.text(GRAPHML_HEAD).text(graph.isUndirected() ? "undirected" : "directed").text("\">\n");
      for (int node = 0; node < graph.nodes(); node++) {
        out.text("<node id=\"").number(node).text("\"/>\n");
      }
      graph.forEach(
          (from, to) ->
              out.text("<edge source=\"")
                  .number(from)
                  .text("\" target=\"")
                  .number(to)
                  .text("\"/>\n"));
      out.text("</graph>\n</graphml>\n");
    }
  };

  private static final String GRAPHML_HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <graph id="normalized" edgedefault=\"""";

  abstract void write(SortedGraph graph, PairWriter out);

  /** The format that a file's extension names, or else the edge list. */
  public static SortedGraphFormat of(Path file) {
    String name = EdgeFile.unpackedName(file);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "csv" -> CSV;
      case "adj", "adjlist", "adjacency" -> ADJACENCY;
      case "mtx" -> MTX;
      case "graphml" -> GRAPHML;
      default -> EDGELIST;
    };
  }

  /** Whether a file starts as one of these formats does when we write it. */
  static boolean couldStart(String head) {
    String body = head.replaceFirst("^source,target\n", "");
    if (head.startsWith(GRAPHML_HEAD)
        || head.startsWith("%%MatrixMarket matrix coordinate pattern ")) {
      return true;
    }
    String allowed = body.equals(head) ? "[0-9 \n]*" : "[0-9,\n]*";
    return body.matches(allowed) && isSorted(body.substring(0, body.lastIndexOf('\n') + 1));
  }

  private static boolean isSorted(String lines) {
    List<String> sources = lines.lines().map(line -> line.split("[ ,]", 2)[0]).toList();
    Comparator<String> byValue = Comparator.comparingInt(String::length).thenComparing(s -> s);
    return sources.equals(sources.stream().sorted(byValue).toList());
  }

  /** Writes a line for each node: its number, then its targets. */
  private static final class Rows implements PairSink {
    private final PairWriter out;
    private int current = -1;

    Rows(PairWriter out) {
      this.out = out;
    }

    @Override
    public void pair(int source, int target) {
      moveTo(source);
      out.character(' ').number(target);
    }

    void moveTo(int node) {
      while (current < node) {
        out.text(current < 0 ? "" : "\n").number(++current);
      }
    }
  }
}
