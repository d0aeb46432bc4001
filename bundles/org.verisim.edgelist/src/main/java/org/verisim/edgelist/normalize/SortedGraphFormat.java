package org.verisim.edgelist.normalize;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.verisim.base.files.ByteWriter;
import org.verisim.edgelist.EdgeListWriter;
import org.verisim.edgelist.read.EdgeFile;

/** The ways to write a sorted graph. */
public enum SortedGraphFormat {
  EDGELIST {
    @Override
    void write(SortedGraph graph, ByteWriter out) throws IOException {
      graph.forEach(new EdgeListWriter(out)::edge);
    }
  },
  CSV {
    @Override
    void write(SortedGraph graph, ByteWriter out) throws IOException {
      out.put("source,target\n");
      graph.forEach((from, to) -> out.number(from).put(',').number(to).put('\n'));
    }
  },
  ADJACENCY {
    @Override
    void write(SortedGraph graph, ByteWriter out) throws IOException {
      Rows rows = new Rows(out);
      graph.forEach(rows);
      rows.moveTo(graph.nodes() - 1);
      out.put(graph.nodes() > 0 ? "\n" : "");
    }
  },
  MTX {
    @Override
    void write(SortedGraph graph, ByteWriter out) throws IOException {
      String symmetry = graph.isUndirected() ? "symmetric" : "general";
      out.put("%%MatrixMarket matrix coordinate pattern " + symmetry + "\n");
      out.put(graph.nodes() + " " + graph.nodes() + " " + graph.edges() + "\n");
      EdgeListWriter entries = new EdgeListWriter(out);
      // A symmetric matrix lists its lower triangle.
      graph.forEach(
          graph.isUndirected()
              ? (from, to) -> entries.edge(to + 1, from + 1)
              : (from, to) -> entries.edge(from + 1, to + 1));
    }
  },
  GRAPHML {
    @Override
    void write(SortedGraph graph, ByteWriter out) throws IOException {
      out.put(GRAPHML_HEAD).put(graph.isUndirected() ? "undirected" : "directed").put("\">\n");
      for (int node = 0; node < graph.nodes(); node++) {
        out.put("<node id=\"").number(node).put("\"/>\n");
      }
      graph.forEach(
          (from, to) ->
              out.put("<edge source=\"").number(from).put("\" target=\"").number(to).put("\"/>\n"));
      out.put("</graph>\n</graphml>\n");
    }
  };

  private static final String GRAPHML_HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <graph id="normalized" edgedefault=\"""";

  abstract void write(SortedGraph graph, ByteWriter out) throws IOException;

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
  private static final class Rows implements SortedGraph.EdgeWriter {
    private final ByteWriter out;
    private int current = -1;

    Rows(ByteWriter out) {
      this.out = out;
    }

    @Override
    public void write(int source, int target) throws IOException {
      moveTo(source);
      out.put(' ').number(target);
    }

    void moveTo(int node) throws IOException {
      while (current < node) {
        out.put(current < 0 ? "" : "\n").number(++current);
      }
    }
  }
}
