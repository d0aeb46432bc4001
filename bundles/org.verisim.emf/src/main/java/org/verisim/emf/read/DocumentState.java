package org.verisim.emf.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.verisim.base.Diagnostic;
import org.verisim.base.IntList;
import org.verisim.base.Location;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;

/** What has been read of one file so far. */
public final class DocumentState {
  private static final int MAX_FAULTS = 1000;

  private final Path file;
  private final XmiNames vocabulary;
  private final Graph graph;
  private final IntList lines = new IntList();
  private final IntList roots = new IntList();
  private final List<Diagnostic> faults = new ArrayList<>();
  private long unlisted;
  private long valueFaults;

  public DocumentState(Path file, XmiNames vocabulary) {
    this.file = file;
    this.vocabulary = vocabulary;
    graph = new Graph(vocabulary.mapping().schema());
  }

  public Graph graph() {
    return graph;
  }

  /** The line of each node. */
  public IntList lines() {
    return lines;
  }

  /** The faults in the order of the file, and a count of those beyond the first thousand. */
  public List<Diagnostic> faults() {
    List<Diagnostic> all = new ArrayList<>(faults);
    all.sort(Comparator.comparingInt(fault -> fault.location().line()));
    if (unlisted > 0) {
      all.add(Diagnostic.error(Location.of(file), "and " + unlisted + " more faults"));
    }
    return List.copyOf(all);
  }

  /** Whether all faults, if any, concern values alone. */
  public boolean hasWholeStructure() {
    return faults.size() + unlisted == valueFaults;
  }

  Path file() {
    return file;
  }

  XmiNames vocabulary() {
    return vocabulary;
  }

  IntList roots() {
    return roots;
  }

  int addNode(NodeType type, int line) {
    lines.add(line);
    return graph.addNode(type);
  }

  void fault(int line, Supplier<String> message) {
    if (faults.size() < MAX_FAULTS) {
      faults.add(Diagnostic.error(new Location(file.toString(), line, 0), message.get()));
    } else {
      unlisted++;
    }
  }

  /** A fault that leaves every object and link as the file meant it. */
  void valueFaultAt(int node, Supplier<String> message) {
    valueFaults++;
    faultAt(node, message);
  }

  void faultAt(int node, Supplier<String> message) {
    fault(lines.get(node), message);
  }
}
