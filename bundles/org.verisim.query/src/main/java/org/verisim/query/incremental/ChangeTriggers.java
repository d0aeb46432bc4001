package org.verisim.query.incremental;

import java.util.Arrays;
import org.verisim.graph.Graph;
import org.verisim.graph.GraphListener;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** Passes each change of a graph to those who wait for that kind of fact. */
final class ChangeTriggers implements GraphListener {
  /** Receives the nodes of a changed fact, or the values that a change was traced to. */
  interface Receiver {
    /** Must not keep the array. */
    void fire(int[] values);
  }

  private static final Receiver[] NOBODY = {};

  private final Graph graph;
  private final Table nodes;
  private final Table links;
  private final Table values;
  private final int[] fact = new int[2];

  ChangeTriggers(Graph graph) {
    this.graph = graph;
    nodes = new Table(graph.schema().types().size());
    links = new Table(graph.schema().directions().size());
    values = new Table(graph.schema().attributes().size());
  }

  void onNode(NodeType type, ChangeSign sign, Receiver receiver) {
    nodes.add(type.id(), sign, receiver);
  }

  void onLink(Reference reference, ChangeSign sign, Receiver receiver) {
    links.add(reference.id(), sign, receiver);
  }

  void onValue(Attribute attribute, ChangeSign sign, Receiver receiver) {
    values.add(attribute.id(), sign, receiver);
  }

  @Override
  public void nodeAdded(int node) {
    fire(nodes.gains[graph.typeOf(node).id()], node, node);
  }

  @Override
  public void nodeRemoving(int node) {
    fire(nodes.losses[graph.typeOf(node).id()], node, node);
  }

  @Override
  public void linked(int source, Reference reference, int target) {
    fireLink(links.gains, source, reference, target);
  }

  @Override
  public void unlinking(int source, Reference reference, int target) {
    fireLink(links.losses, source, reference, target);
  }

  @Override
  public void valuesChanging(int node, Attribute attribute) {
    fire(values.losses[attribute.id()], node, node);
  }

  @Override
  public void valuesChanged(int node, Attribute attribute) {
    fire(values.gains[attribute.id()], node, node);
  }

  private void fireLink(Receiver[][] receivers, int source, Reference reference, int target) {
    fire(receivers[reference.id()], source, target);
    if (reference.inverse().equals(reference)) {
      fire(receivers[reference.id()], target, source);
    }
  }

  private void fire(Receiver[] receivers, int first, int second) {
    fact[0] = first;
    fact[1] = second;
    for (Receiver receiver : receivers) {
      receiver.fire(fact);
    }
  }

  /** The receivers for each class or feature. */
  private static final class Table {
    final Receiver[][] gains;
    final Receiver[][] losses;

    Table(int size) {
      gains = new Receiver[size][];
      losses = new Receiver[size][];
      Arrays.fill(gains, NOBODY);
      Arrays.fill(losses, NOBODY);
    }

    void add(int id, ChangeSign sign, Receiver receiver) {
      if (sign != ChangeSign.LOSS) {
        gains[id] = append(gains[id], receiver);
      }
      if (sign != ChangeSign.GAIN) {
        losses[id] = append(losses[id], receiver);
      }
    }

    private static Receiver[] append(Receiver[] receivers, Receiver receiver) {
      Receiver[] longer = Arrays.copyOf(receivers, receivers.length + 1);
      longer[receivers.length] = receiver;
      return longer;
    }
  }
}
