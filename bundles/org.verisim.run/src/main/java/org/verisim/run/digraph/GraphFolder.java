package org.verisim.run.digraph;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.edgelist.EdgeListWriter;
import org.verisim.run.output.LedgerFolder;

/** Writes edge lists into a folder. It replaces its own earlier files and no others. */
final class GraphFolder {
  private final Path folder;
  private final LedgerFolder files;

  /** The inputs are files that this run reads, which stay even if we once wrote them. */
  GraphFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    files = new LedgerFolder(folder, "digraphs", inputs);
  }

  /** Refuses before any work if a file of the user's is in the way. */
  void requireReplaceable(String name) {
    files.requireReplaceable(name);
  }

  /** May be called from several threads at once. */
  WrittenDigraph write(String name, Digraph graph, IntUnaryOperator label, Progress progress) {
    Progress silent = progress.silent();
    files.write(
        Map.of(
            name,
            out -> {
              EdgeListWriter pairs = new EdgeListWriter(out);
              for (int edge = 0; edge < graph.edges(); edge++) {
                RandomChoices.pulse(edge, silent);
                pairs.edge(
                    label.applyAsInt(graph.source(edge)), label.applyAsInt(graph.target(edge)));
              }
              pairs.flush();
            }));
    return new WrittenDigraph(folder.resolve(name), graph.linkedNodes(), graph.edges());
  }

  /** Tells of files that could be mistaken for results of this run. */
  void close(Progress progress) {
    files.close(progress);
  }
}
