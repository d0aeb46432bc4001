package org.verisim.graph.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** A class of nodes. The setters are for the time before its schema is built. */
public final class NodeType {
  private final int id;
  private final String packageName;
  private final String name;
  private final List<NodeType> supertypes = new ArrayList<>();
  private boolean isAbstract;
  private boolean builtIn;
  private boolean erased;
  private Location location = Location.NOWHERE;
  private boolean[] ancestors = new boolean[0];
  private List<NodeType> lineage = List.of();
  private TypeSet instanceTypes = TypeSet.of(List.of());
  private List<NodeType> concreteSubtypes = List.of();
  private List<Reference> references = List.of();
  private List<Attribute> attributes = List.of();

  NodeType(int id, String packageName, String name) {
    this.id = id;
    this.packageName = packageName;
    this.name = name;
  }

  /** Its index in {@link Schema#types()}. */
  public int id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String packageName() {
    return packageName;
  }

  public boolean isAbstract() {
    return isAbstract;
  }

  /** Whether the metamodel only borrows it from Ecore or XMLType. No model has it as its root. */
  public boolean isBuiltIn() {
    return builtIn;
  }

  /** Whether its instances in a file are read as links, so that none is ever a node. */
  public boolean isErased() {
    return erased;
  }

  public Location location() {
    return location;
  }

  /** The direct supertypes. */
  public List<NodeType> supertypes() {
    return Collections.unmodifiableList(supertypes);
  }

  /** Whether this is the other class or inherits from it. */
  public boolean conformsTo(NodeType other) {
    return ancestors[other.id];
  }

  /** Whether it conforms to one of the classes. */
  public boolean conformsToAny(Set<NodeType> others) {
    return lineage.stream().anyMatch(others::contains);
  }

  /** Itself and all that it inherits from, nearest first. */
  public List<NodeType> ancestors() {
    return lineage;
  }

  /** The classes that its instances can have, itself included unless it is abstract. */
  public List<NodeType> concreteSubtypes() {
    return concreteSubtypes;
  }

  /** Its own and inherited declared references, derived ones too. */
  public List<Reference> references() {
    return references;
  }

  /** Its own and inherited attributes, derived ones too. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** Its attributes, then its references. */
  public List<Feature> features() {
    return Stream.<Feature>concat(attributes.stream(), references.stream()).toList();
  }

  public Optional<Feature> feature(String featureName) {
    return features().stream().filter(feature -> feature.name().equals(featureName)).findFirst();
  }

  public NodeType asAbstract() {
    isAbstract = true;
    return this;
  }

  public NodeType asErased() {
    erased = true;
    return this;
  }

  public NodeType asBuiltIn() {
    builtIn = true;
    return this;
  }

  public NodeType extending(NodeType supertype) {
    supertypes.add(supertype);
    return this;
  }

  public NodeType at(Location place) {
    location = place;
    return this;
  }

  TypeSet instanceTypes() {
    return instanceTypes;
  }

  void resolveAncestors(int typeCount) {
    ancestors = new boolean[typeCount];
    ancestors[id] = true;
    List<NodeType> found = new ArrayList<>(List.of(this));
    for (int i = 0; i < found.size(); i++) {
      for (NodeType above : found.get(i).supertypes) {
        if (!ancestors[above.id]) {
          ancestors[above.id] = true;
          found.add(above);
        }
      }
    }
    lineage = List.copyOf(found);
  }

  void resolveMembers(
      List<NodeType> subtypes, List<Reference> allReferences, List<Attribute> allAttributes) {
    instanceTypes = TypeSet.of(subtypes).filter(type -> !type.isAbstract);
    concreteSubtypes = instanceTypes.types();
    references = List.copyOf(allReferences);
    attributes = List.copyOf(allAttributes);
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return name;
  }
}
