package org.verisim.emf;

import java.nio.file.Path;
import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.base.IntList;
import org.verisim.base.Location;
import org.verisim.graph.Graph;

/** A model file as a graph whose nodes are numbered in the order of the file. */
public final class LoadedModel {
  private final Path file;
  private final Graph graph;
  private final IntList lines;
  private final List<Diagnostic> faults;
  private final boolean wholeStructure;

  LoadedModel(
      Path file, Graph graph, IntList lines, List<Diagnostic> faults, boolean wholeStructure) {
    this.wholeStructure = wholeStructure;
    this.file = file;
    this.graph = graph;
    this.lines = lines;
    this.faults = faults;
  }

  public Path file() {
    return file;
  }

  /** All that could be read, in spite of any faults. */
  public Graph graph() {
    return graph;
  }

  /**
   * The errors that the graph no longer shows: unknown names, malformed values, references to
   * nothing, and whatever else EMF would refuse or drop. Bounds and constraints are not checked.
   */
  public List<Diagnostic> faults() {
    return faults;
  }

  /** Whether the graph has every object and link of the file, so that any faults concern values. */
  public boolean hasWholeStructure() {
    return wholeStructure;
  }

  public Location location(int node) {
    return new Location(file.toString(), lines.get(node), 0);
  }

  /** Names a node for users, such as "Entry at line 12". */
  public String describe(int node) {
    return graph.typeOf(node) + " at line " + lines.get(node);
  }
}
