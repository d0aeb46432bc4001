package org.verisim.edgelist;

import java.nio.file.Path;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.base.RelayedProgress;
import org.verisim.edgelist.read.EdgeFile;
import org.verisim.edgelist.read.NameSink;

/** Reads any edge list into memory. */
public final class EdgeListReader {
  private EdgeListReader() {}

  /**
   * Reads a file, which may be empty.
   *
   * @throws InputException if it is missing or a line is malformed
   */
  public static EdgeList read(Path file, Progress progress) {
    NameTable names = new NameTable(Long.MAX_VALUE);
    IntList sources = new IntList();
    IntList targets = new IntList();
    NameSink sink =
        new NameSink() {
          @Override
          public void node(byte[] text, int from, int to) {
            names.number(text, from, to);
          }

          @Override
          public void edge(byte[] text, int from, int to, int targetFrom, int targetTo) {
            sources.add(names.number(text, from, to));
            targets.add(names.number(text, targetFrom, targetTo));
          }
        };
    Progress uncounted =
        new RelayedProgress(progress) {
          @Override
          public void worked(long bytes) {
            // The caller's stage has units of its own.
          }
        };
    EdgeFile.of(file).read(sink, uncounted);
    return new EdgeList(sources.toArray(), targets.toArray(), names);
  }
}
