package org.verisim.solver.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;

/**
 * Which classes can occur under a root, and where. A class is ruled out only for a reason that
 * holds in every model, so the result may serve in a proof. Safe to share between threads.
 *
 * <p>Source: the removal of unproductive and unreachable symbols from a grammar (Hopcroft and
 * Ullman 1979), with required references as a third test. Invariant: every class of every model can
 * occur. Cost: a round is linear in the classes with their inherited features; there is one more
 * round only where one test gives another work.
 */
public final class ContainmentAnalysis {
  private final Schema schema;
  private final Set<Feature> excludedFeatures;
  private final Map<NodeType, String> ruledOut = new LinkedHashMap<>();
  private final List<List<Reference>> required = new ArrayList<>();
  private final List<List<Reference>> containments = new ArrayList<>();
  private final Map<NodeType, List<Reference>> ownDirections;

  // Filled on demand: where all classes can hold each other, these lists together are quadratic.
  private final AtomicReferenceArray<@Nullable List<Reference>> holders;
  private final AtomicReferenceArray<@Nullable List<Reference>> directions;

  /** For each class the containments that can hold it, grouped by their set of children. */
  private final Map<NodeType, List<List<Reference>>> holderGroups = new HashMap<>();

  private final TypeSet[] targets;
  private final TypeSet[] children;
  private final int[] depths;
  private final TypeSet given;
  private final @Nullable NodeType root;
  private TypeSet placeable = TypeSet.of(List.of());

  /**
   * Works out the anatomy.
   *
   * @param root null to allow every class as the root
   * @param given the classes of the start model, which exist whatever is ruled out for new nodes
   * @param banned classes known to have no new instance, each with the reason
   */
  public ContainmentAnalysis(
      Schema schema,
      @Nullable NodeType root,
      TypeSet given,
      Map<NodeType, String> banned,
      Set<Feature> excludedFeatures,
      Progress progress) {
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
      progress.checkCancelled();
      before = ruledOut.size();
      findChildren();
      ruleOutUnfinishable();
      ruleOutUnreachable();
      ruleOutUnlinkable();
    }
    ownDirections =
        schema.directions().stream()
            .filter(r -> !r.isDerived())
            .collect(Collectors.groupingBy(Reference::owner));
    holders = new AtomicReferenceArray<>(depths.length);
    directions = new AtomicReferenceArray<>(depths.length);
    schema.references().stream()
        .filter(
            r ->
                r.isContainment() && targets(r.inverse()).types().stream().anyMatch(this::canOccur))
        .collect(Collectors.groupingBy(this::children, Collectors.toUnmodifiableList()))
        .forEach(
            (set, group) ->
                set.types()
                    .forEach(
                        type ->
                            holderGroups
                                .computeIfAbsent(type, key -> new ArrayList<>())
                                .add(group)));
  }

  public Schema schema() {
    return schema;
  }

  /** The classes that a new root can have. */
  public TypeSet roots() {
    return (root == null ? TypeSet.of(candidates()) : TypeSet.conformingTo(root))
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
    List<Reference> known = directions.get(type.id());
    if (known == null) {
      known =
          type.ancestors().stream()
              .flatMap(owner -> ownDirections.getOrDefault(owner, List.of()).stream())
              .sorted(Comparator.comparingInt(Reference::id))
              .toList();
      directions.set(type.id(), known);
    }
    return known;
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
    List<Reference> known = holders.get(type.id());
    if (known == null) {
      List<List<Reference>> groups = holderGroups(type);
      known =
          groups.size() == 1
              ? groups.get(0)
              : groups.stream()
                  .flatMap(List::stream)
                  .sorted(Comparator.comparingInt(Reference::id))
                  .toList();
      holders.set(type.id(), known);
    }
    return known;
  }

  /** The ids of the containments through which a node of one of the classes can be reached. */
  public BitSet routesTo(TypeSet wanted) {
    BitSet routes = new BitSet();
    BitSet leading = new BitSet();
    Deque<NodeType> open = new ArrayDeque<>(wanted.types());
    while (!open.isEmpty()) {
      for (List<Reference> group : holderGroups(open.pop())) {
        for (Reference holder : routes.get(group.get(0).id()) ? List.<Reference>of() : group) {
          routes.set(holder.id());
          for (NodeType owner : targets(holder.inverse()).types()) {
            if (!leading.get(owner.id())) {
              leading.set(owner.id());
              open.add(owner);
            }
          }
        }
      }
    }
    return routes;
  }

  private List<List<Reference>> holderGroups(NodeType type) {
    return holderGroups.getOrDefault(type, List.of());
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

  ContainmentGraph graph() {
    return new ContainmentGraph(schema, this::containments, this::children);
  }

  private @Nullable Reference requiredContainer(NodeType type) {
    return required(type).stream().filter(Reference::isContainer).findFirst().orElse(null);
  }

  private void findChildren() {
    TypeSet none = TypeSet.of(List.of());
    Map<TypeSet, TypeSet> shared = new HashMap<>();
    for (Reference reference : schema.directions()) {
      TypeSet found = none;
      if (reference.isContainment() && isUsable(reference)) {
        found =
            reference.inverse().bounds().lower() > 0
                ? fitting(reference)
                : shared.computeIfAbsent(targets(reference), all -> fitting(reference));
      }
      children[reference.id()] = found;
    }
  }

  private TypeSet fitting(Reference containment) {
    return targets(containment)
        .filter(
            type ->
                !ruledOut.containsKey(type)
                    && required(type).stream()
                        .allMatch(
                            other -> !other.isContainer() || other.equals(containment.inverse())));
  }

  /** Rules out the classes whose required children never end, or do not exist. */
  private void ruleOutUnfinishable() {
    List<NodeType> open = candidates();
    long[] least =
        LeastTrees.of(
            depths.length, open, TypeSet.of(List.of()), given, this::required, this::children);
    Set<NodeType> finished = new HashSet<>(given.types());
    open.stream().filter(type -> least[type.id()] != LeastTrees.NONE).forEach(finished::add);
    open.removeIf(type -> least[type.id()] != LeastTrees.NONE);
    Map<TypeSet, Boolean> fillable = new HashMap<>();
    for (NodeType type : open) {
      Reference unfilled =
          required(type).stream()
              .filter(Reference::isContainment)
              .filter(
                  r ->
                      !fillable.computeIfAbsent(
                          children(r), set -> set.types().stream().anyMatch(finished::contains)))
              .findFirst()
              .orElseThrow();
      ruledOut.put(
          type,
          children(unfilled).isEmpty()
              ? noTarget(unfilled)
              : "its required containment " + unfilled + " leads to ever more required objects");
    }
  }

  private void ruleOutUnreachable() {
    Set<NodeType> reached = new HashSet<>();
    Deque<NodeType> open = new ArrayDeque<>(given.isEmpty() ? roots().types() : given.types());
    if (open.isEmpty()) {
      placeable = TypeSet.of(reached);
      return;
    }
    Set<NodeType> tops = new HashSet<>(open);
    Set<TypeSet> followed = new HashSet<>();
    while (!open.isEmpty()) {
      NodeType parent = open.pop();
      for (Reference reference : containments(parent)) {
        for (NodeType child :
            followed.add(children(reference)) ? children(reference).types() : List.<NodeType>of()) {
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

  /** Rules out the classes that require a link to what cannot occur, and so on along such links. */
  private void ruleOutUnlinkable() {
    Map<TypeSet, Demand> demands = new HashMap<>();
    Map<NodeType, List<Demand>> served = new HashMap<>();
    // In the schema's order, so that a class is blamed on the first of its references to fail.
    PriorityQueue<NodeType> doomed = new PriorityQueue<>(Comparator.comparingInt(NodeType::id));
    for (NodeType type : candidates()) {
      for (Reference reference : required(type)) {
        if (reference.isCross()) {
          Demand demand =
              demands.computeIfAbsent(
                  targets(reference), set -> new Demand(set.filter(this::canOccur), served));
          demand.owners.add(type);
          if (demand.left == 0) {
            doomed.add(type);
          }
        }
      }
    }
    while (!doomed.isEmpty()) {
      NodeType type = doomed.remove();
      if (ruledOut.containsKey(type)) {
        continue;
      }
      Reference unmet =
          required(type).stream()
              .filter(r -> r.isCross() && Objects.requireNonNull(demands.get(targets(r))).left == 0)
              .findFirst()
              .orElseThrow();
      ruledOut.put(type, noTarget(unmet));
      for (Demand demand :
          given.contains(type) ? List.<Demand>of() : served.getOrDefault(type, List.of())) {
        if (--demand.left == 0) {
          doomed.addAll(demand.owners);
        }
      }
    }
  }

  /** The classes that require a link into one set of targets, and how many of those are left. */
  private static final class Demand {
    final List<NodeType> owners = new ArrayList<>();
    int left;

    Demand(TypeSet targets, Map<NodeType, List<Demand>> served) {
      left = targets.size();
      targets
          .types()
          .forEach(target -> served.computeIfAbsent(target, key -> new ArrayList<>()).add(this));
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
