package org.verisim.edgelist.normalize;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.ByteWriter;
import org.verisim.base.files.UserPaths;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFile;
import org.verisim.edgelist.read.EdgeFile;
import org.verisim.edgelist.sort.ScratchFolder;

/** Reads a file of edges, numbers its nodes by first appearance, and writes the edges in order. */
public final class EdgeListNormalization {
  /** The least memory to work in, in bytes. */
  public static final long MIN_MEMORY = 1 << 14;

  /**
   * What to do, and with what. The result depends on none of the last four.
   *
   * @param memory the bytes for names and edges together
   * @param temporary where a folder of temporary files is made, if one is needed
   */
  public record Options(
      SortedGraphFormat format,
      boolean undirected,
      boolean dropDuplicates,
      boolean dropLoops,
      @Nullable Path mapping,
      boolean overwrite,
      long memory,
      Path temporary,
      int threads) {}

  /** What was written and left out, and whether temporary files were needed. */
  public record Counts(
      int nodes, long edges, long droppedDuplicates, long droppedLoops, boolean usedDisk) {}

  private EdgeListNormalization() {}

  /** Half of the heap that is free, as the collector needs the rest for arrays that grow. */
  public static long availableMemory() {
    Runtime java = Runtime.getRuntime();
    long free = java.maxMemory() - (java.totalMemory() - java.freeMemory());
    return Math.max(free / 2, java.maxMemory() / 8);
  }

  /** Writes the output and the mapping, or after a failure neither. */
  public static Counts run(EdgeFile input, Path output, Options options, Progress progress) {
    Path mapping = options.mapping();
    UserPaths.requireFile(input.path());
    OutputRules rules = new OutputRules(List.of(input.path()), options.overwrite());
    try (OutputClaims claims = new OutputClaims();
        ScratchFolder scratch = new ScratchFolder(options.temporary(), progress)) {
      OwnedFile edges = NormalizationTargets.claimGraph(output, claims, rules, progress);
      OwnedFile names =
          mapping == null
              ? null
              : NormalizationTargets.claimMapping(mapping, edges, claims, rules, progress);
      progress.checkCancelled();
      SortedGraph graph = new SortedGraph(options, scratch, progress);
      if (names == null) {
        graph.read(input, scratch, null);
      } else {
        stage(
            names,
            progress,
            out -> graph.read(input, scratch, new NameMappingWriter(out, input.path(), progress)));
      }
      if (graph.nodes() == 0) {
        progress.report(Diagnostic.warning(Location.of(input.path()), "there are no edges"));
      }
      stage(edges, progress, out -> options.format().write(graph, out));
      if (names != null) {
        names.commit();
      }
      edges.commit();
      return new Counts(
          graph.nodes(),
          graph.edges(),
          graph.droppedDuplicates(),
          graph.droppedLoops(),
          scratch.isUsed());
    }
  }

  private static void stage(OwnedFile file, Progress progress, ByteWriter.Content content) {
    file.stage(
        raw -> {
          try (OutputStream out =
              NormalizationTargets.isGzip(file.path()) ? new GZIPOutputStream(raw, 1 << 16) : raw) {
            ByteWriter.write(out, content);
          }
        },
        progress);
  }
}
