package org.verisim.graph;

import java.util.Arrays;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/** Passes each change to a graph's listeners, in the order in which they were added. */
final class GraphListeners implements GraphListener {
  private GraphListener[] all = new GraphListener[0];

  void add(GraphListener listener) {
    all = Arrays.copyOf(all, all.length + 1);
    all[all.length - 1] = listener;
  }

  void clear() {
    all = new GraphListener[0];
  }

  @Override
  public void nodeAdded(int node) {
    for (GraphListener listener : all) {
      listener.nodeAdded(node);
    }
  }

  @Override
  public void nodeRemoving(int node) {
    for (GraphListener listener : all) {
      listener.nodeRemoving(node);
    }
  }

  @Override
  public void linked(int source, Reference reference, int target) {
    for (GraphListener listener : all) {
      listener.linked(source, reference, target);
    }
  }

  @Override
  public void unlinking(int source, Reference reference, int target) {
    for (GraphListener listener : all) {
      listener.unlinking(source, reference, target);
    }
  }

  @Override
  public void reordered(int node, Reference reference) {
    for (GraphListener listener : all) {
      listener.reordered(node, reference);
    }
  }

  @Override
  public void valuesChanging(int node, Attribute attribute) {
    for (GraphListener listener : all) {
      listener.valuesChanging(node, attribute);
    }
  }

  @Override
  public void valuesChanged(int node, Attribute attribute) {
    for (GraphListener listener : all) {
      listener.valuesChanged(node, attribute);
    }
  }
}
