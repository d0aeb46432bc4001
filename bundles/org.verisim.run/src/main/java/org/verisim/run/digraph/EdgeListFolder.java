package org.verisim.run.digraph;

import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.output.NumberedOutput;
import org.verisim.base.output.OwnedFolder;
import org.verisim.digraph.Digraph;
import org.verisim.edgelist.EdgeListWriter;

/** Writes edge lists into a claimed folder. Many threads may use it at once. */
public final class EdgeListFolder {
  /** The name of the ledger. */
  public static final String KIND = "digraphs";

  private final NumberedOutput files;

  public EdgeListFolder(OwnedFolder folder) {
    files = new NumberedOutput(folder);
  }

  /** Refuses before any work if a file of the user's is in the way. */
  void expect(String name, Progress progress) {
    files.expect(name, progress);
  }

  WrittenDigraph write(String name, Digraph graph, IntUnaryOperator label, Progress progress) {
    AtomicFile.Content edges =
        out -> {
          EdgeListWriter pairs = new EdgeListWriter(out);
          for (int edge = 0; edge < graph.edges(); edge++) {
            pairs.edge(label.applyAsInt(graph.source(edge)), label.applyAsInt(graph.target(edge)));
          }
          pairs.flush();
        };
    files.add(name, files.folder().stage(name, edges, progress));
    return new WrittenDigraph(
        files.folder().path().resolve(name), graph.linkedNodes(), graph.edges());
  }

  /** Where a graph can be read before the commit. */
  public Path locate(Path graph) {
    return files.locate(graph);
  }

  /** Puts the graphs in the place of earlier ones, and tells of those that are left. */
  public void commit(Progress progress) {
    files.commit();
    files.folder().warnOfEarlierFiles(progress);
  }
}
