package org.verisim.solver.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;

/**
 * Which classes can occur under a root, and where. A class is ruled out only for a reason that
 * holds in every model, so the result may serve in a proof. Immutable.
 */
public final class ContainmentAnalysis {
  private final Schema schema;
  private final Set<Feature> excludedFeatures;
  private final Map<NodeType, String> ruledOut = new LinkedHashMap<>();
  private final List<List<Reference>> required = new ArrayList<>();
  private final List<List<Reference>> containments = new ArrayList<>();
  private final List<List<Reference>> holders = new ArrayList<>();
  private final List<List<Reference>> directions = new ArrayList<>();
  private final TypeSet[] targets;
  private final TypeSet[] children;
  private final int[] depths;
  private final TypeSet given;
  private final NodeType root;
  private TypeSet placeable = TypeSet.of(List.of());

  /**
   * Works out the anatomy.
   *
   * @param given the classes of the start model, which exist whatever is ruled out for new nodes
   * @param banned classes known to have no new instance, each with the reason
   */
  public ContainmentAnalysis(
      Schema schema,
      NodeType root,
      TypeSet given,
      Map<NodeType, String> banned,
      Set<Feature> excludedFeatures) {
    this.schema = schema;
    this.root = root;
    this.given = given;
    this.excludedFeatures = excludedFeatures;
    targets = schema.directions().stream().map(TypeSet::targetsOf).toArray(TypeSet[]::new);
    children = new TypeSet[targets.length];
    depths = new int[schema.types().size()];
    for (NodeType type : schema.types()) {
      required.add(
          type.references().stream()
              .filter(r -> !r.isDerived() && r.bounds().lower() > 0)
              .toList());
      containments.add(
          type.references().stream().filter(r -> r.isContainment() && isUsable(r)).toList());
    }
    ruledOut.putAll(banned);
    for (int before = -1; before != ruledOut.size(); ) {
      before = ruledOut.size();
      findChildren();
      ruleOutUnfinishable();
      ruleOutUnreachable();
      ruleOutUnlinkable();
    }
    for (NodeType type : schema.types()) {
      directions.add(
          schema.directions().stream()
              .filter(r -> !r.isDerived() && type.conformsTo(r.owner()))
              .toList());
      holders.add(
          schema.references().stream()
              .filter(
                  r ->
                      children(r).contains(type)
                          && targets(r.inverse()).types().stream().anyMatch(this::canOccur))
              .toList());
    }
  }

  public Schema schema() {
    return schema;
  }

  /** The classes that a new root can have. */
  public TypeSet roots() {
    return TypeSet.conformingTo(root)
        .filter(type -> !ruledOut.containsKey(type) && requiredContainer(type) == null);
  }

  /** The classes that a new node below the root can have. */
  public TypeSet placeable() {
    return placeable;
  }

  public boolean canOccur(NodeType type) {
    return given.contains(type) || (!type.isAbstract() && !ruledOut.containsKey(type));
  }

  /** Why each concrete class that cannot occur cannot. */
  public Map<NodeType, String> ruledOut() {
    return Collections.unmodifiableMap(ruledOut);
  }

  /** Whether new links may be made. A required reference is filled even if it is excluded. */
  public boolean isUsable(Reference reference) {
    Reference inverse = reference.inverse();
    return !reference.isDerived()
        && !inverse.isDerived()
        && reference.bounds().upper() > 0
        && inverse.bounds().upper() > 0
        && (reference.bounds().lower() > 0
            || inverse.bounds().lower() > 0
            || !(excludedFeatures.contains(reference) || excludedFeatures.contains(inverse)));
  }

  /** Whether values may be given. A required attribute is filled even if it is excluded. */
  public boolean isUsable(Attribute attribute) {
    return !attribute.isDerived()
        && attribute.bounds().upper() > 0
        && (attribute.bounds().lower() > 0 || !excludedFeatures.contains(attribute));
  }

  /** All directions in which a node of the class can have links. */
  public List<Reference> directions(NodeType type) {
    return directions.get(type.id());
  }

  /** The class's references with a lower bound. */
  public List<Reference> required(NodeType type) {
    return required.get(type.id());
  }

  /** The class's usable containment references. */
  public List<Reference> containments(NodeType type) {
    return containments.get(type.id());
  }

  /** The containment references that can hold a new node of the class. */
  public List<Reference> holders(NodeType type) {
    return holders.get(type.id());
  }

  /** How few containers a node of the class can have above it. */
  public int depth(NodeType type) {
    return depths[type.id()];
  }

  /** The classes that a reference can lead to. */
  public TypeSet targets(Reference reference) {
    return targets[reference.id()];
  }

  /** The classes that a new child in a reference can have; none unless it is a containment. */
  public TypeSet children(Reference reference) {
    return children[reference.id()];
  }

  private @Nullable Reference requiredContainer(NodeType type) {
    return required(type).stream().filter(Reference::isContainer).findFirst().orElse(null);
  }

  private void findChildren() {
    for (Reference reference : schema.directions()) {
      boolean holds = reference.isContainment() && isUsable(reference);
      children[reference.id()] =
          targets(reference)
              .filter(
                  type ->
                      holds
                          && !ruledOut.containsKey(type)
                          && required(type).stream()
                              .allMatch(
                                  other ->
                                      !other.isContainer() || other.equals(reference.inverse())));
    }
  }

  /** Rules out the classes whose required children never end, or do not exist. */
  private void ruleOutUnfinishable() {
    Set<NodeType> finished = new HashSet<>(given.types());
    List<NodeType> open = candidates();
    for (boolean changed = true; changed; ) {
      changed =
          open.removeIf(
              type ->
                  unfilledContainment(type, finished) == null
                      && (finished.add(type) || given.contains(type)));
    }
    for (NodeType type : open) {
      Reference unfilled = Objects.requireNonNull(unfilledContainment(type, finished));
      ruledOut.put(
          type,
          children(unfilled).isEmpty()
              ? noTarget(unfilled)
              : "its required containment " + unfilled + " leads to ever more required objects");
    }
  }

  private @Nullable Reference unfilledContainment(NodeType type, Set<NodeType> finished) {
    for (Reference reference : required(type)) {
      if (reference.isContainment()
          && children(reference).types().stream().noneMatch(finished::contains)) {
        return reference;
      }
    }
    return null;
  }

  private void ruleOutUnreachable() {
    Set<NodeType> reached = new HashSet<>();
    Deque<NodeType> open = new ArrayDeque<>(given.isEmpty() ? roots().types() : given.types());
    if (open.isEmpty()) {
      placeable = TypeSet.of(reached);
      return;
    }
    Set<NodeType> tops = new HashSet<>(open);
    Set<Reference> followed = new HashSet<>();
    while (!open.isEmpty()) {
      NodeType parent = open.pop();
      for (Reference reference : containments(parent)) {
        for (NodeType child :
            followed.add(reference) ? children(reference).types() : List.<NodeType>of()) {
          if (!ruledOut.containsKey(child) && reached.add(child) && !tops.contains(child)) {
            depths[child.id()] = depths[parent.id()] + 1;
            open.add(child);
          }
        }
      }
    }
    placeable = TypeSet.of(reached);
    candidates().stream()
        .filter(type -> !reached.contains(type) && !tops.contains(type))
        .forEach(
            type ->
                ruledOut.put(type, "no chain of containment references leads to it from " + root));
  }

  private void ruleOutUnlinkable() {
    for (NodeType type : candidates()) {
      for (Reference reference : required(type)) {
        if (reference.isCross() && targets(reference).types().stream().noneMatch(this::canOccur)) {
          ruledOut.putIfAbsent(type, noTarget(reference));
        }
      }
    }
  }

  private static String noTarget(Reference reference) {
    return "its required reference "
        + reference
        + " needs an object of class "
        + reference.target()
        + ", and none can occur there";
  }

  private List<NodeType> candidates() {
    return schema.types().stream()
        .filter(type -> !type.isAbstract() && !ruledOut.containsKey(type))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
