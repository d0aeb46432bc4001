package org.verisim.realism.metrics;

import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.GraphListener;
import org.verisim.graph.schema.Reference;

/**
 * Keeps a graph's {@link NodeDistributions} up to date through edits and undoing, for a search that
 * tries a move, scores it and takes it back.
 *
 * <p>Invariant: the histograms count each node with the values in its row, and a node whose row is
 * out of date is marked stale. An edit only marks its two ends; reading costs the nodes touched
 * since the last read, never the graph's size. Links out of the model are not heard of, and count
 * once their source is next touched.
 *
 * <p>Source: our own. Cost: besides that, a new node also counts in each dimension.
 */
public final class MetricTracker implements GraphListener {
  private static final int NO_ROW = -1;
  private static final int NODES_BETWEEN_POLLS = 4096;
  private static final int STALE = 0;
  private static final int OUT_DEGREE = 1;
  private static final int ACTIVITY = 2;
  private static final int PARTICIPATION = 3;
  private static final int FIRST_DIMENSION = 4;

  private final Graph graph;
  private final MultiplexDimensions dimensions;
  private final NodeDistributions current;
  private final IntList rowStarts = new IntList();
  private final IntList rows = new IntList();
  private final IntList staleNodes = new IntList();

  MetricTracker(Graph graph, MultiplexDimensions dimensions, Progress progress) {
    this.graph = graph;
    this.dimensions = dimensions;
    current = NodeDistributions.empty(dimensions);
    countUnlinked(graph.nodeCount());
    for (int node = 0; node < graph.size(); node++) {
      if (node % NODES_BETWEEN_POLLS == 0) {
        progress.checkCancelled();
      }
      rowStarts.add(NO_ROW);
      if (graph.exists(node)) {
        addRow(node);
        refresh(node);
      }
    }
  }

  /** Measures the graph as it is, and listens to it from now on. */
  public static MetricTracker attach(
      Graph graph, MultiplexDimensions dimensions, Progress progress) {
    MetricTracker tracker = new MetricTracker(graph, dimensions, progress);
    graph.addListener(tracker);
    return tracker;
  }

  /** The distributions now. They are the tracker's own: valid until the graph's next change. */
  public NodeDistributions distributions() {
    while (!staleNodes.isEmpty()) {
      int node = staleNodes.removeLast();
      if (graph.exists(node) && rows.get(rowStarts.get(node) + STALE) != 0) {
        refresh(node);
      }
    }
    return current;
  }

  @Override
  public void nodeAdded(int node) {
    addRow(node);
    countUnlinked(1);
    markStale(node);
  }

  private void addRow(int node) {
    int type = graph.typeOf(node).id();
    while (rowStarts.size() <= node) {
      rowStarts.add(NO_ROW);
    }
    rowStarts.set(node, rows.size());
    for (int i = FIRST_DIMENSION + dimensions.touching(type).length; i > 0; i--) {
      rows.add(0);
    }
    current.nodeTypes().add(type, 1);
  }

  @Override
  public void nodeRemoving(int node) {
    int row = rowStarts.get(node);
    int[] touching = dimensions.touching(graph.typeOf(node).id());
    update(row + OUT_DEGREE, current.outDegree(), 0);
    update(row + ACTIVITY, current.nodeActivity(), 0);
    update(row + PARTICIPATION, current.participation(), 0);
    for (int slot = 0; slot < touching.length; slot++) {
      update(row + FIRST_DIMENSION + slot, current.dimensionalDegrees().get(touching[slot]), 0);
    }
    current.nodeTypes().add(graph.typeOf(node).id(), -1);
    countUnlinked(-1);
    // A search takes back its newest nodes, so the last row is the one worth freeing.
    if (row + FIRST_DIMENSION + touching.length == rows.size()) {
      rows.truncate(row);
    }
  }

  @Override
  public void linked(int source, Reference reference, int target) {
    markStale(source);
    markStale(target);
  }

  @Override
  public void unlinking(int source, Reference reference, int target) {
    markStale(source);
    markStale(target);
  }

  private void countUnlinked(int change) {
    current.outDegree().add(0, change);
    current.nodeActivity().add(0, change);
    current.participation().add(0, change);
    for (Histogram degrees : current.dimensionalDegrees()) {
      degrees.add(0, change);
    }
  }

  private void markStale(int node) {
    int cell = rowStarts.get(node) + STALE;
    if (rows.get(cell) == 0) {
      rows.set(cell, 1);
      staleNodes.add(node);
    }
  }

  private void refresh(int node) {
    int row = rowStarts.get(node);
    rows.set(row + STALE, 0);
    update(row + OUT_DEGREE, current.outDegree(), dimensions.outDegree(graph, node));
    update(row + ACTIVITY, current.nodeActivity(), dimensions.nodeActivity(graph, node));
    update(row + PARTICIPATION, current.participation(), dimensions.participation(graph, node));
    int[] touching = dimensions.touching(graph.typeOf(node).id());
    for (int slot = 0; slot < touching.length; slot++) {
      update(
          row + FIRST_DIMENSION + slot,
          current.dimensionalDegrees().get(touching[slot]),
          dimensions.degreeInSlot(graph, node, slot));
    }
  }

  private void update(int cell, Histogram histogram, int value) {
    histogram.move(rows.get(cell), value);
    rows.set(cell, value);
  }
}
