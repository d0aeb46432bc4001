package org.verisim.edgelist.normalize;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.edgelist.read.EdgeFile;
import org.verisim.edgelist.sort.NodeNumbering;
import org.verisim.edgelist.sort.PairSink;
import org.verisim.edgelist.sort.PairSorter;
import org.verisim.edgelist.sort.ScratchFolder;

/** A file's edges, numbered and sorted, without those that are to be dropped. */
final class SortedGraph {
  /** Takes the edges in order. */
  interface EdgeWriter {
    void write(int source, int target) throws IOException;
  }

  private static final int EDGES_PER_REPORT = 1 << 16;

  private final EdgeListNormalization.Options options;
  private final Progress progress;
  private final PairSorter sorter;
  private int nodes;
  private long sorted;
  private long droppedLoops;
  private long edges = -1;

  SortedGraph(EdgeListNormalization.Options options, ScratchFolder scratch, Progress progress) {
    this.options = options;
    this.progress = progress;
    sorter = new PairSorter(options.memory() / 2, options.threads(), scratch);
  }

  void read(EdgeFile file, ScratchFolder scratch, @Nullable Consumer<byte[]> names) {
    NodeNumbering numbering = new NodeNumbering(options.memory() / 2, scratch, this::add, names);
    progress.begin("reading", file.path().toFile().length());
    file.read(numbering, progress);
    nodes = numbering.finish(progress);
    progress.begin("sorting", 0);
    sorter.finish();
  }

  private void add(int source, int target) {
    if (source == target && options.dropLoops()) {
      droppedLoops++;
      return;
    }
    boolean turn = options.undirected() && target < source;
    sorter.pair(turn ? target : source, turn ? source : target);
    sorted++;
  }

  int nodes() {
    return nodes;
  }

  boolean isUndirected() {
    return options.undirected();
  }

  /** It takes a pass over the edges if duplicates are dropped and none was made yet. */
  long edges() {
    if (edges < 0 && options.dropDuplicates()) {
      pass("counting", (source, target) -> {});
    }
    return edges < 0 ? sorted : edges;
  }

  long droppedLoops() {
    return droppedLoops;
  }

  long droppedDuplicates() {
    return sorted - edges();
  }

  void forEach(EdgeWriter writer) {
    pass(
        "writing",
        (source, target) -> {
          try {
            writer.write(source, target);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
          }
        });
  }

  private void pass(String stage, PairSink sink) {
    progress.begin(stage, sorted);
    edges = 0;
    sorter.forEach(
        new PairSink() {
          private int lastSource = -1;
          private int lastTarget;
          private int unreported;

          @Override
          public void pair(int source, int target) {
            if (!options.dropDuplicates() || source != lastSource || target != lastTarget) {
              sink.pair(source, target);
              edges++;
            }
            lastSource = source;
            lastTarget = target;
            if (++unreported == EDGES_PER_REPORT) {
              unreported = 0;
              progress.worked(EDGES_PER_REPORT);
              progress.checkCancelled();
            }
          }
        });
    progress.worked(sorted % EDGES_PER_REPORT);
  }
}
