package org.verisim.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.IntLists;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;

/**
 * A typed graph with ordered lists of links and values, whose changes can be undone.
 *
 * <p>Nodes are the ints below {@link #size}. A deleted node leaves a gap, so that the others keep
 * their numbers; it has no class, links or values. Code that counts through the numbers asks {@link
 * #exists}, or takes the graph {@link #withoutGaps}.
 *
 * <p>The store keeps both directions of every link and does not enforce multiplicities, so that it
 * can hold a broken model. Each node has one row of links and one of values, as wide as its class
 * needs. Adding costs constant time; removing, moving or testing a link costs the length of its
 * lists. Any number of threads may read a graph that none changes.
 */
public final class Graph {
  /** No node. */
  public static final int NONE = -1;

  private final Schema schema;
  private final NodeType[] types;
  private final RowLayout<Reference> linkLayout;
  private final RowLayout<Attribute> valueLayout;
  private final NodeTable nodes = new NodeTable();
  private final ClassMembers members;
  private final IntLists links = new IntLists();
  private final ArrayList<@Nullable Object> values = new ArrayList<>();
  private final ExternalLinks externals = new ExternalLinks();
  private final UndoTrail trail = new UndoTrail();
  private final GraphListeners listeners = new GraphListeners();
  private int gaps;

  public Graph(Schema schema) {
    this.schema = schema;
    types = schema.types().toArray(NodeType[]::new);
    if (types.length > NodeTable.MOST_TYPES) {
      throw new InputException(
          Location.NOWHERE,
          "the metamodel has more than " + NodeTable.MOST_TYPES + " classes; split it");
    }
    linkLayout = new RowLayout<>(schema, schema.directions());
    valueLayout = new RowLayout<>(schema, schema.attributes());
    members = new ClassMembers(types);
  }

  public Schema schema() {
    return schema;
  }

  /** The number that the next node will get; without gaps, that is how many there are. */
  public int size() {
    return nodes.size();
  }

  /** How many nodes exist. */
  public int nodeCount() {
    return nodes.size() - gaps;
  }

  /** False for a deleted node, and for a number that no node has had. */
  public boolean exists(int node) {
    return node >= 0 && node < size() && nodes.type(node) != types.length;
  }

  /** The class of a node that exists. */
  public NodeType typeOf(int node) {
    int type = nodes.type(node);
    if (type >= types.length) {
      throw NodeTable.deleted(node);
    }
    return types[type];
  }

  public boolean isInstance(int node, NodeType type) {
    return typeOf(node).conformsTo(type);
  }

  public boolean isAmong(int node, TypeSet among) {
    return among.contains(nodes.type(node));
  }

  /** The number of instances, those of subclasses included. */
  public int count(NodeType type) {
    return members.count(type);
  }

  /** One of the {@link #count} instances, grouped by class. */
  public int instance(NodeType type, int index) {
    return members.instance(type, index);
  }

  /** The number of nodes that have one of the classes. */
  public int count(TypeSet among) {
    return members.count(among);
  }

  /** One of those nodes, grouped by class. */
  public int instance(TypeSet among, int index) {
    return members.instance(among, index);
  }

  /** The number of nodes of exactly this class. */
  public int directCount(NodeType type) {
    return members.of(type).size();
  }

  /** One of the nodes of exactly this class, oldest first as long as none is deleted. */
  public int directInstance(NodeType type, int index) {
    return members.of(type).get(index);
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

  /** One of the {@link #degree} targets, in the order of the list. */
  public int target(int node, Reference reference, int index) {
    return links.get(linkCell(node, reference), index);
  }

  /** Where the target stands in the node's list, or -1. */
  public int positionOf(int node, Reference reference, int target) {
    return degree(node, reference) == 0 ? -1 : links.lastIndexOf(linkCell(node, reference), target);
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
    return externals.isEmpty() || !exists(node) ? List.of() : externals.of(node, reference);
  }

  public boolean hasExternals() {
    return !externals.isEmpty();
  }

  /** Adds a link that leaves the model. Listeners do not hear of it, and it is never undone. */
  public void linkExternal(int source, Reference reference, ExternalTarget target) {
    externals.add(source, reference, target);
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
    members.reserve(factor);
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

    members.add(type, node);
    trail.push(UndoTrail.Change.NODE, node, 0, 0, 0, 0, null);
    listeners.nodeAdded(node);
    return node;
  }

  /** The directions in which a node of the class can have links. */
  public List<Reference> directions(NodeType type) {
    return linkLayout.features(type.id());
  }

  /** Deletes a node with its links and values. Its children stay, without a container. */
  public void deleteNode(int node) {
    NodeType type = typeOf(node);
    for (Reference reference : directions(type)) {
      for (int degree = degree(node, reference); degree > 0; degree = degree(node, reference)) {
        unlink(node, reference, target(node, reference, degree - 1));
      }
    }
    for (Attribute attribute : type.attributes()) {
      if (isSet(node, attribute)) {
        setValue(node, attribute, null);
      }
    }
    listeners.nodeRemoving(node);
    int position = members.remove(type, node, size());
    nodes.setType(node, types.length);
    gaps++;
    trail.push(UndoTrail.Change.DELETE, node, type.id(), 0, position, 0, null);
  }

  /** Adds a link at a position of the source's list, and its inverse at the end of the target's. */
  public void link(int source, Reference reference, int target, int position) {
    int last = degree(source, reference);
    Objects.checkIndex(position, last + 1);
    link(source, reference, target);
    moveLink(source, reference, last, position);
  }

  /**
   * Moves a link to another position of one list. The others, and its inverse, keep their order.
   */
  public void moveLink(int node, Reference reference, int from, int to) {
    Objects.checkIndex(from, degree(node, reference));
    Objects.checkIndex(to, degree(node, reference));
    if (from != to) {
      int cell = linkCell(node, reference);
      int target = links.get(cell, from);
      links.remove(cell, from);
      links.insert(cell, to, target);
      trail.push(UndoTrail.Change.MOVE, node, reference.id(), 0, from, to, null);
      listeners.reordered(node, reference);
    }
  }

  /**
   * Adds a link and its inverse, each at the end. It must be new, and a child must not have a
   * container yet.
   */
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

  /** Removes a link, which must exist, and its inverse. The others keep their order. */
  public void unlink(int source, Reference reference, int target) {
    if (!reference.isPrimary()) {
      unlink(target, reference.inverse(), source);
      return;
    }
    listeners.unlinking(source, reference, target);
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
    trail.push(UndoTrail.Change.UNLINK, source, reference.id(), target, index, inverseIndex, null);
  }

  /** Gives an attribute one value, or unsets it with null. */
  public void setValue(int node, Attribute attribute, @Nullable Object value) {
    int offset = valueLayout.offset(attribute.id(), nodes.type(node));
    if (offset == RowLayout.ABSENT) {
      throw new IllegalArgumentException(typeOf(node) + " does not store " + attribute);
    }
    listeners.valuesChanging(node, attribute);
    Object old = values.set(nodes.valueRow(node) + offset, value);
    trail.push(UndoTrail.Change.VALUES, node, attribute.id(), 0, 0, 0, old);
    listeners.valuesChanged(node, attribute);
  }

  /** Replaces all values of an attribute; an empty list unsets it. */
  public void setValues(int node, Attribute attribute, List<?> all) {
    setValue(
        node, attribute, all.isEmpty() ? null : all.size() == 1 ? all.get(0) : List.copyOf(all));
  }

  /** Adds a value at a position among those that are set. */
  public void insertValue(int node, Attribute attribute, int position, Object value) {
    List<Object> all =
        new ArrayList<>(isSet(node, attribute) ? values(node, attribute) : List.of());
    all.add(position, value);
    setValues(node, attribute, all);
  }

  /** Moves a value to another position. The others keep their order. */
  public void moveValue(int node, Attribute attribute, int from, int to) {
    List<Object> all = new ArrayList<>(values(node, attribute));
    all.add(to, all.remove(from));
    if (from != to) {
      setValues(node, attribute, all);
    }
  }

  public void addListener(GraphListener listener) {
    listeners.add(listener);
  }

  /** Returns a point to undo to. Changes are recorded from the first mark on. */
  public long mark() {
    trail.setRecording(true);
    return trail.mark();
  }

  /** Restores the graph as it was at the mark, the order of links included. */
  public void undoTo(long mark) {
    if (mark < trail.oldestMark()) {
      throw new IllegalArgumentException("the changes before this mark are forgotten");
    }
    trail.setUndoing(true);
    try {
      while (trail.mark() > mark) {
        undoNewest();
        trail.pop();
      }
    } finally {
      trail.setUndoing(false);
    }
  }

  /** Lets listeners tell undoing from editing. */
  public boolean isUndoing() {
    return trail.isUndoing();
  }

  /** Frees the record of older changes, which can then no longer be undone. */
  public void forgetBefore(long mark) {
    trail.forgetBefore(mark);
  }

  /** Ends editing: drops the listeners and the record of changes. */
  public void finish() {
    trail.forgetBefore(trail.mark());
    trail.setRecording(false);
    listeners.clear();
  }

  /** Ends editing with the graph as it was at a mark, without a word to the listeners. */
  public void finishAt(long mark) {
    listeners.clear();
    undoTo(mark);
    finish();
  }

  /** A graph with the same nodes, gaps, links and values, and no listeners or record of changes. */
  public Graph copy() {
    Graph copy = new Graph(schema);
    copy.linkLayout.copyFrom(linkLayout);
    copy.valueLayout.copyFrom(valueLayout);
    copy.nodes.copyFrom(nodes);
    copy.members.copyFrom(members);
    copy.links.copyFrom(links);
    copy.values.addAll(values);
    copy.externals.copyFrom(externals);
    copy.gaps = gaps;
    return copy;
  }

  /** This graph if no node is deleted, and else its {@link CompactCopy}. */
  public Graph withoutGaps() {
    return gaps == 0 ? this : CompactCopy.of(this).graph();
  }

  /**
   * Adds one direction of a link, unheard and unrecorded, for a copy that must keep both orders.
   */
  void appendTarget(int node, Reference reference, int target) {
    links.insert(linkCell(node, reference), degree(node, reference), target);
    if (reference.isContainment()) {
      nodes.place(target, node, reference.id());
    }
  }

  private void undoNewest() {
    int node = trail.node();
    switch (trail.change()) {
      case NODE -> removeNewestNode();
      case DELETE -> restoreNode(node, types[trail.feature()], trail.index());
      case MOVE ->
          moveLink(
              node, schema.directions().get(trail.feature()), trail.inverseIndex(), trail.index());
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
    listeners.nodeRemoving(node);
    NodeType type = typeOf(node);
    links.truncate(nodes.linkRow(node));
    while (values.size() > nodes.valueRow(node)) {
      values.remove(values.size() - 1);
    }
    nodes.removeLast();
    members.removeLast(type);
  }

  private void restoreNode(int node, NodeType type, int position) {
    nodes.setType(node, type.id());
    members.restore(type, node, position);
    gaps--;
    listeners.nodeAdded(node);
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
    trail.push(UndoTrail.Change.LINK, source, reference.id(), target, 0, 0, null);
    listeners.linked(source, reference, target);
  }

  private int linkCell(int node, Reference reference) {
    return nodes.linkRow(node) + linkLayout.offset(reference.id(), nodes.type(node));
  }
}
