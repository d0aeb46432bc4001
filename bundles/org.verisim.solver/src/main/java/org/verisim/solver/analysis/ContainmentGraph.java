package org.verisim.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.graph.connectivity.CompressedAdjacency;
import org.verisim.graph.connectivity.TarjanComponents;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;

/**
 * What can contain what, as a digraph. The vertices are the classes, by id, and then the distinct
 * sets of children. A class leads to the set of each of its containments and a set to its members,
 * so a thousand containments of one abstract class share its thousand edges.
 *
 * <p>Source: condensation by strongly connected components (Tarjan 1972), and transitive closure
 * over it (Purdom 1970). Invariant: no edge leads to a later component. Cost: linear in the edges;
 * the closure takes a bit set for each.
 */
final class ContainmentGraph {
  private final int classes;
  private final Map<TypeSet, Integer> sets = new HashMap<>();
  private final CompressedAdjacency edges;
  private final TarjanComponents strong;
  private final List<IntList> components = new ArrayList<>();
  private final List<BitSet> closures = new ArrayList<>();

  ContainmentGraph(
      Schema schema,
      Function<NodeType, List<Reference>> containments,
      Function<Reference, TypeSet> children) {
    classes = schema.types().size();
    IntList from = new IntList();
    IntList to = new IntList();
    for (NodeType type : schema.types()) {
      for (Reference reference : containments.apply(type)) {
        TypeSet members = children.apply(reference);
        if (sets.putIfAbsent(members, classes + sets.size()) == null) {
          for (NodeType member : members.types()) {
            from.add(vertex(members));
            to.add(member.id());
          }
        }
        from.add(type.id());
        to.add(vertex(members));
      }
    }
    edges = new CompressedAdjacency(classes + sets.size(), from, to);
    strong = new TarjanComponents(edges);
    for (int vertex = 0; vertex < edges.nodes(); vertex++) {
      while (components.size() <= strong.of(vertex)) {
        components.add(new IntList());
      }
      components.get(strong.of(vertex)).add(vertex);
    }
  }

  int vertices() {
    return edges.nodes();
  }

  /** The vertex of the children of some containment. */
  int vertex(TypeSet children) {
    return Objects.requireNonNull(sets.get(children));
  }

  /** The vertices of each component, those that are contained first. */
  List<IntList> components() {
    return components;
  }

  IntStream successors(int vertex) {
    return IntStream.range(edges.start(vertex), edges.start(vertex + 1)).map(edges::target);
  }

  /** The ids of the classes at any depth below a node of the class. For one thread. */
  BitSet below(NodeType type) {
    while (closures.size() < components.size()) {
      closures.add(close(closures.size()));
    }
    BitSet below = new BitSet();
    successors(type.id()).forEach(set -> below.or(closures.get(strong.of(set))));
    return below;
  }

  private BitSet close(int component) {
    BitSet reached = new BitSet();
    for (int vertex : components.get(component).toArray()) {
      if (vertex < classes) {
        reached.set(vertex);
      }
      successors(vertex)
          .map(strong::of)
          .filter(other -> other != component)
          .forEach(other -> reached.or(closures.get(other)));
    }
    return reached;
  }
}
