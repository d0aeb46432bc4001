package org.verisim.graph.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of concrete classes with a constant-time membership test. */
public final class TypeSet {
  private final List<NodeType> types;
  private final boolean[] members;
  private final int[] ids;
  private final int hash;

  private TypeSet(List<NodeType> types) {
    this.types = List.copyOf(types);
    members = new boolean[types.isEmpty() ? 0 : types.get(types.size() - 1).id() + 1];
    ids = new int[types.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = types.get(i).id();
      members[ids[i]] = true;
    }
    hash = Arrays.hashCode(ids);
  }

  public static TypeSet of(Collection<NodeType> types) {
    return new TypeSet(
        types.stream().distinct().sorted(Comparator.comparingInt(NodeType::id)).toList());
  }

  /** The classes that an instance of the class can have. */
  public static TypeSet conformingTo(NodeType type) {
    return type.instanceTypes();
  }

  /** The classes that a reference can lead to. */
  public static TypeSet targetsOf(Reference reference) {
    return conformingTo(reference.target()).intersect(conformingTo(reference.inverse().owner()));
  }

  /** The members, in the schema's order. */
  public List<NodeType> types() {
    return types;
  }

  public boolean contains(NodeType type) {
    return contains(type.id());
  }

  public boolean contains(int typeId) {
    return typeId < members.length && members[typeId];
  }

  public int size() {
    return ids.length;
  }

  /** The id of one of the {@link #types}, for the inner loops. */
  public int id(int index) {
    return ids[index];
  }

  public boolean isEmpty() {
    return ids.length == 0;
  }

  public TypeSet filter(Predicate<NodeType> kept) {
    List<NodeType> remaining = new ArrayList<>(types.size());
    for (NodeType type : types) {
      if (kept.test(type)) {
        remaining.add(type);
      }
    }
    return remaining.size() == types.size() ? this : new TypeSet(remaining);
  }

  public TypeSet intersect(TypeSet other) {
    if (equals(other)) {
      return this;
    }
    return size() <= other.size() ? filter(other::contains) : other.filter(this::contains);
  }

  public TypeSet union(TypeSet other) {
    return equals(other) ? this : of(Stream.concat(types.stream(), other.types.stream()).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeSet set && Arrays.equals(ids, set.ids);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return types.toString();
  }
}
