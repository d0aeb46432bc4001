package org.verisim.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.IntList;
import org.verisim.base.IntLists;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;

/**
 * A typed graph whose nodes are the ints from 0 to {@code size() - 1}.
 *
 * <p>The store keeps both directions of every link and does not enforce multiplicities, so that it
 * can hold a broken model. Each node has one row of links and one of values, as wide as its class
 * needs. Adding costs constant time; removing or testing a link costs the length of its lists. Any
 * number of threads may read a graph that none changes.
 */
public final class Graph {
  /** No node. */
  public static final int NONE = -1;

  private final Schema schema;
  private final NodeType[] types;
  private final RowLayout linkLayout;
  private final RowLayout valueLayout;
  private final NodeTable nodes = new NodeTable();
  private final IntList[] members;
  private final int[] counts;
  private final int[][] ancestorIds;
  private final IntLists links = new IntLists();
  private final ArrayList<@Nullable Object> values = new ArrayList<>();
  private final Map<Long, List<ExternalTarget>> externals = new HashMap<>();
  private final UndoTrail trail = new UndoTrail();
  private GraphListener[] listeners = new GraphListener[0];
  private boolean recording;
  private boolean undoing;

  public Graph(Schema schema) {
    this.schema = schema;
    types = schema.types().toArray(NodeType[]::new);
    if (types.length > NodeTable.TYPES) {
      throw new InputException(
          Location.NOWHERE,
          "the metamodel has more than " + NodeTable.TYPES + " classes; split it");
    }
    linkLayout = new RowLayout(schema, schema.directions());
    valueLayout = new RowLayout(schema, schema.attributes());
    members = Stream.generate(IntList::new).limit(types.length).toArray(IntList[]::new);
    counts = new int[types.length];
    ancestorIds = new int[types.length][];
  }

  public Schema schema() {
    return schema;
  }

  public int size() {
    return nodes.size();
  }

  public NodeType typeOf(int node) {
    return types[nodes.type(node)];
  }

  public boolean isInstance(int node, NodeType type) {
    return typeOf(node).conformsTo(type);
  }

  public boolean isAmong(int node, TypeSet among) {
    return among.contains(nodes.type(node));
  }

  /** The number of instances, those of subclasses included. */
  public int count(NodeType type) {
    return counts[type.id()];
  }

  /** One of the {@link #count} instances, grouped by class. */
  public int instance(NodeType type, int index) {
    List<NodeType> subtypes = type.concreteSubtypes();
    int rest = index;
    for (int i = 0; ; i++) {
      IntList group = members[subtypes.get(i).id()];
      if (rest < group.size()) {
        return group.get(rest);
      }
      rest -= group.size();
    }
  }

  /** The number of nodes that have one of the classes. */
  public int count(TypeSet among) {
    int count = 0;
    for (int i = 0; i < among.size(); i++) {
      count += members[among.id(i)].size();
    }
    return count;
  }

  /** One of those nodes, grouped by class. */
  public int instance(TypeSet among, int index) {
    int rest = index;
    int i = 0;
    while (rest >= members[among.id(i)].size()) {
      rest -= members[among.id(i++)].size();
    }
    return members[among.id(i)].get(rest);
  }

  /** The number of nodes of exactly this class. */
  public int directCount(NodeType type) {
    return members[type.id()].size();
  }

  /** One of the nodes of exactly this class, oldest first. */
  public int directInstance(NodeType type, int index) {
    return members[type.id()].get(index);
  }

  /** The node's container, or {@link #NONE}. */
  public int container(int node) {
    return nodes.container(node);
  }

  /** The containment reference that holds the node, or null for a root. */
  public @Nullable Reference containment(int node) {
    int id = nodes.containment(node);
    return id == NONE ? null : schema.directions().get(id);
  }

  /** The number of targets; 0 if the node's class lacks the reference. */
  public int degree(int node, Reference reference) {
    int offset = linkLayout.offset(reference.id(), nodes.type(node));
    return offset == RowLayout.ABSENT ? 0 : links.size(nodes.linkRow(node) + offset);
  }

  /** One of the {@link #degree} targets, in the order of linking. */
  public int target(int node, Reference reference, int index) {
    return links.get(linkCell(node, reference), index);
  }

  /** Searches the shorter side, so that a hub costs nothing. */
  public boolean hasLink(int source, Reference reference, int target) {
    int forward = degree(source, reference);
    int backward = forward == 0 ? 0 : degree(target, reference.inverse());
    if (backward == 0) {
      return false;
    }
    return forward <= backward
        ? links.lastIndexOf(linkCell(source, reference), target) >= 0
        : links.lastIndexOf(linkCell(target, reference.inverse()), source) >= 0;
  }

  /** The targets outside the model, which {@link #degree} does not count. */
  public List<ExternalTarget> externals(int node, Reference reference) {
    return externals.isEmpty()
        ? List.of()
        : externals.getOrDefault(externalKey(node, reference), List.of());
  }

  public boolean hasExternals() {
    return !externals.isEmpty();
  }

  /** Adds a link that leaves the model. Listeners do not hear of it, and it is never undone. */
  public void linkExternal(int source, Reference reference, ExternalTarget target) {
    externals
        .computeIfAbsent(externalKey(source, reference), key -> new ArrayList<>(1))
        .add(target);
  }

  /** Whether the attribute was given values, as opposed to showing its default. */
  public boolean isSet(int node, Attribute attribute) {
    int offset = valueLayout.offset(attribute.id(), nodes.type(node));
    return offset != RowLayout.ABSENT && values.get(nodes.valueRow(node) + offset) != null;
  }

  /** A single-valued attribute's value or default; null if it has neither or the class lacks it. */
  public @Nullable Object value(int node, Attribute attribute) {
    int offset = valueLayout.offset(attribute.id(), nodes.type(node));
    if (offset == RowLayout.ABSENT) {
      return null;
    }
    Object stored = values.get(nodes.valueRow(node) + offset);
    return stored == null ? attribute.defaultValue() : stored;
  }

  /** The values of any attribute, with its default if it is unset. */
  public List<?> values(int node, Attribute attribute) {
    Object stored = value(node, attribute);
    return stored == null ? List.of() : isSeveral(stored) ? (List<?>) stored : List.of(stored);
  }

  /**
   * Whether what {@link #value} gave is a list. Testing for an interface in vain is slow on Java
   * 17, so the usual classes come first.
   */
  public static boolean isSeveral(@Nullable Object stored) {
    return !(stored instanceof String
            || stored instanceof Number
            || stored instanceof Boolean
            || stored instanceof EnumLiteral)
        && stored instanceof List;
  }

  /** Makes room for this many nodes like the present ones, which spares the copying of growth. */
  public void reserve(int size) {
    double factor = 1.05 * size / Math.max(1, size());
    nodes.reserve(size);
    links.reserve(factor);
    values.ensureCapacity((int) (values.size() * factor));
    Arrays.stream(members).forEach(group -> group.reserve(factor));
  }

  public int addNode(NodeType type) {
    if (type.isAbstract()) {
      throw new IllegalArgumentException(type + " is abstract");
    }
    int node = size();
    nodes.add(type.id(), links.append(linkLayout.width(type.id())), values.size());
    for (int i = valueLayout.width(type.id()); i > 0; i--) {
      values.add(null);
    }

    members[type.id()].add(node);
    adjustCounts(type, 1);
    record(UndoTrail.Change.NODE, node, 0, 0, 0, 0, null);
    for (GraphListener listener : listeners) {
      listener.nodeAdded(node);
    }
    return node;
  }

  /** Adds a link and its inverse. It must be new, and a child must not have a container yet. */
  public void link(int source, Reference reference, int target) {
    if (!reference.isPrimary()) {
      link(target, reference.inverse(), source);
      return;
    }
    if (reference.isDerived() || !reference.connects(typeOf(source), typeOf(target))) {
      throw new IllegalArgumentException(
          reference + " cannot link " + typeOf(source) + " to " + typeOf(target));
    }
    insertLink(
        source, reference, target, degree(source, reference), degree(target, reference.inverse()));
  }

  /** Removes a link, which must exist, and its inverse. */
  public void unlink(int source, Reference reference, int target) {
    if (!reference.isPrimary()) {
      unlink(target, reference.inverse(), source);
      return;
    }
    for (GraphListener listener : listeners) {
      listener.unlinking(source, reference, target);
    }
    int cell = linkCell(source, reference);
    int inverseCell = linkCell(target, reference.inverse());
    int index = links.lastIndexOf(cell, target);
    int inverseIndex = links.lastIndexOf(inverseCell, source);
    links.remove(cell, index);
    if (inverseCell != cell) {
      links.remove(inverseCell, inverseIndex);
    }
    if (reference.isContainment()) {
      nodes.place(target, NONE, NONE);
    }
    record(UndoTrail.Change.UNLINK, source, reference.id(), target, index, inverseIndex, null);
  }

  /** Gives an attribute one value, or unsets it with null. */
  public void setValue(int node, Attribute attribute, @Nullable Object value) {
    int offset = valueLayout.offset(attribute.id(), nodes.type(node));
    if (offset == RowLayout.ABSENT) {
      throw new IllegalArgumentException(typeOf(node) + " does not store " + attribute);
    }
    for (GraphListener listener : listeners) {
      listener.valuesChanging(node, attribute);
    }
    Object old = values.set(nodes.valueRow(node) + offset, value);
    record(UndoTrail.Change.VALUES, node, attribute.id(), 0, 0, 0, old);
    for (GraphListener listener : listeners) {
      listener.valuesChanged(node, attribute);
    }
  }

  /** Replaces all values of an attribute; an empty list unsets it. */
  public void setValues(int node, Attribute attribute, List<?> all) {
    setValue(
        node, attribute, all.isEmpty() ? null : all.size() == 1 ? all.get(0) : List.copyOf(all));
  }

  public void addListener(GraphListener listener) {
    listeners =
        Stream.concat(Arrays.stream(listeners), Stream.of(listener)).toArray(GraphListener[]::new);
  }

  /** Returns a point to undo to. Changes are recorded from the first mark on. */
  public long mark() {
    recording = true;
    return trail.mark();
  }

  /** Restores the graph as it was at the mark, the order of links included. */
  public void undoTo(long mark) {
    if (mark < trail.oldestMark()) {
      throw new IllegalArgumentException("the changes before this mark are forgotten");
    }
    undoing = true;
    try {
      while (trail.mark() > mark) {
        undoNewest();
        trail.pop();
      }
    } finally {
      undoing = false;
    }
  }

  /** Lets listeners tell undoing from editing. */
  public boolean isUndoing() {
    return undoing;
  }

  /** Frees the record of older changes, which can then no longer be undone. */
  public void forgetBefore(long mark) {
    trail.forgetBefore(mark);
  }

  /** Ends editing: drops the listeners and the record of changes. */
  public void finish() {
    trail.forgetBefore(trail.mark());
    recording = false;
    listeners = new GraphListener[0];
  }

  /** Ends editing with the graph as it was at a mark, without a word to the listeners. */
  public void finishAt(long mark) {
    listeners = new GraphListener[0];
    undoTo(mark);
    finish();
  }

  /** A graph with the same nodes, links and values, and no listeners or record of changes. */
  public Graph copy() {
    Graph copy = new Graph(schema);
    for (int node = 0; node < size(); node++) {
      copy.addNode(typeOf(node));
    }
    copy.links.copyFrom(links);
    for (int node = 0; node < size(); node++) {
      copy.nodes.place(node, nodes.container(node), nodes.containment(node));
    }
    Collections.copy(copy.values, values);
    externals.forEach((key, targets) -> copy.externals.put(key, new ArrayList<>(targets)));
    return copy;
  }

  private void undoNewest() {
    int node = trail.node();
    switch (trail.change()) {
      case NODE -> removeNewestNode();
      case LINK -> unlink(node, schema.directions().get(trail.feature()), trail.target());
      case UNLINK ->
          insertLink(
              node,
              schema.directions().get(trail.feature()),
              trail.target(),
              trail.index(),
              trail.inverseIndex());
      case VALUES -> setValue(node, schema.attributes().get(trail.feature()), trail.oldValue());
    }
  }

  private void removeNewestNode() {
    int node = size() - 1;
    for (GraphListener listener : listeners) {
      listener.nodeRemoving(node);
    }
    NodeType type = typeOf(node);
    links.truncate(nodes.linkRow(node));
    while (values.size() > nodes.valueRow(node)) {
      values.remove(values.size() - 1);
    }
    nodes.removeLast();
    members[type.id()].removeLast();
    adjustCounts(type, -1);
  }

  private void insertLink(
      int source, Reference reference, int target, int index, int inverseIndex) {
    int cell = linkCell(source, reference);
    int inverseCell = linkCell(target, reference.inverse());
    links.insert(cell, index, target);
    // A loop of a symmetric reference is its own inverse.
    if (inverseCell != cell) {
      links.insert(inverseCell, inverseIndex, source);
    }
    if (reference.isContainment()) {
      nodes.place(target, source, reference.id());
    }
    record(UndoTrail.Change.LINK, source, reference.id(), target, 0, 0, null);
    for (GraphListener listener : listeners) {
      listener.linked(source, reference, target);
    }
  }

  private long externalKey(int node, Reference reference) {
    return (long) node * schema.directions().size() + reference.id();
  }

  private int linkCell(int node, Reference reference) {
    return nodes.linkRow(node) + linkLayout.offset(reference.id(), nodes.type(node));
  }

  private void adjustCounts(NodeType type, int change) {
    if (ancestorIds[type.id()] == null) {
      ancestorIds[type.id()] =
          Arrays.stream(types).filter(type::conformsTo).mapToInt(NodeType::id).toArray();
    }
    for (int ancestor : ancestorIds[type.id()]) {
      counts[ancestor] += change;
    }
  }

  private void record(
      UndoTrail.Change change,
      int node,
      int feature,
      int target,
      int index,
      int inverseIndex,
      @Nullable Object old) {
    if (recording && !undoing) {
      trail.push(change, node, feature, target, index, inverseIndex, old);
    }
  }
}
