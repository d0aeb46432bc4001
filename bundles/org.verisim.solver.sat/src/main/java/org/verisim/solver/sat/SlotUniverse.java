package org.verisim.solver.sat;

import static org.verisim.solver.sat.BooleanCircuit.FALSE;
import static org.verisim.solver.sat.BooleanCircuit.TRUE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import kodkod.engine.bool.BooleanValue;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.solver.problem.Problem;

/**
 * The variables that describe a model in so many slots: each slot's class, links and values.
 *
 * <p>The start model's nodes, or else the root, come first. A new node's container has a lower
 * number than the node, which any tree allows and which rules out cycles for free.
 *
 * <p>Source: Boolean matrices for relations, as in Kodkod (Torlak and Jackson 2007). Invariant: the
 * used slots come first, and each has one class. Cost: relations times the square of the size.
 */
final class SlotUniverse {
  final BooleanCircuit circuit;
  final Problem problem;
  final int size;

  /** The start model; empty if there is none. */
  final Graph start;

  private final List<Map<NodeType, BooleanValue>> classes = new ArrayList<>();
  private final Map<NodeType, BooleanValue[]> instances = new HashMap<>();
  private final Map<Reference, BooleanValue[][]> links = new LinkedHashMap<>();
  private final Map<Attribute, List<Map<Object, BooleanValue>>> values = new LinkedHashMap<>();

  SlotUniverse(BooleanCircuit circuit, Problem problem, int size, AttributeDomains domains) {
    this.circuit = circuit;
    this.problem = problem;
    this.size = size;
    start = problem.start() == null ? new Graph(problem.schema()) : problem.start();
    List<NodeType> containable = containable(problem);
    for (int slot = 0; slot < size; slot++) {
      addClasses(slot, slot == 0 ? problem.root().concreteSubtypes() : containable);
    }
    for (Reference reference : problem.schema().references()) {
      if (reference.isPrimary() && !reference.isDerived()) {
        addLinks(reference);
      }
    }
    for (Attribute attribute : problem.schema().attributes()) {
      if (!attribute.isDerived()) {
        values.put(
            attribute,
            IntStream.range(0, size)
                .mapToObj(slot -> newValues(slot, attribute, domains))
                .toList());
      }
    }
  }

  /** The concrete classes that can stand somewhere below the root. */
  static List<NodeType> containable(Problem problem) {
    Set<NodeType> found = new LinkedHashSet<>();
    Set<NodeType> followed = new HashSet<>();
    Deque<NodeType> open = new ArrayDeque<>(problem.root().concreteSubtypes());
    while (!open.isEmpty()) {
      for (Reference reference : open.pop().references()) {
        if (reference.isContainment()
            && !reference.isDerived()
            && followed.add(reference.target())) {
          reference.target().concreteSubtypes().stream().filter(found::add).forEach(open::add);
        }
      }
    }
    return problem.schema().types().stream().filter(found::contains).toList();
  }

  /** The first slot whose container is open. */
  int firstChild() {
    return Math.max(1, start.size());
  }

  /** The classes that the slot may have, each with the formula that it has it. */
  Map<NodeType, BooleanValue> classesOf(int slot) {
    return classes.get(slot);
  }

  BooleanValue used(int slot) {
    return slot < firstChild() ? TRUE : circuit.any(classes.get(slot).values());
  }

  /** That the slot holds an instance of the class, or any object if that is null. */
  BooleanValue is(int slot, @Nullable NodeType type) {
    if (type == null) {
      return used(slot);
    }
    BooleanValue[] known = instances.computeIfAbsent(type, key -> new BooleanValue[size]);
    if (known[slot] == null) {
      known[slot] =
          circuit.any(
              type.concreteSubtypes().stream()
                  .map(classes.get(slot)::get)
                  .filter(Objects::nonNull)
                  .toList());
    }
    return known[slot];
  }

  /** The stored relations, each in its primary direction. */
  Set<Reference> relations() {
    return links.keySet();
  }

  BooleanValue link(int source, Reference reference, int target) {
    BooleanValue[][] matrix = links.get(reference.isPrimary() ? reference : reference.inverse());
    if (matrix == null) {
      return FALSE;
    }
    return reference.isPrimary() ? matrix[source][target] : matrix[target][source];
  }

  List<BooleanValue> targets(int source, Reference reference) {
    return IntStream.range(0, size).mapToObj(target -> link(source, reference, target)).toList();
  }

  /** The ways in which a container can hold a child. */
  List<BooleanValue> holdings(int container, int child) {
    return relations().stream()
        .filter(Reference::isContainment)
        .map(reference -> link(container, reference, child))
        .filter(link -> !link.equals(FALSE))
        .toList();
  }

  Set<Attribute> attributes() {
    return values.keySet();
  }

  /** The values that the slot may show, be it by default, each with the formula that it does. */
  Map<Object, BooleanValue> values(int slot, Attribute attribute) {
    List<Map<Object, BooleanValue>> all = values.get(attribute);
    return all == null ? Map.of() : all.get(slot);
  }

  private void addClasses(int slot, List<NodeType> candidates) {
    Map<NodeType, BooleanValue> choice = new LinkedHashMap<>();
    classes.add(choice);
    if (slot < start.size()) {
      choice.put(start.typeOf(slot), TRUE);
      return;
    }
    candidates.forEach(
        type -> choice.put(type, slot == 0 && candidates.size() == 1 ? TRUE : circuit.variable()));
    circuit.require(circuit.atMost(1, choice.values()));
    if (slot == 0) {
      circuit.require(circuit.any(choice.values()));
    } else {
      circuit.imply(used(slot), used(slot - 1));
    }
  }

  private void addLinks(Reference reference) {
    BooleanValue[][] matrix = new BooleanValue[size][size];
    Reference inverse = reference.inverse();
    for (int source = 0; source < size; source++) {
      BooleanValue from = circuit.and(is(source, reference.owner()), is(source, inverse.target()));
      for (int target = 0; target < size; target++) {
        BooleanValue to = circuit.and(is(target, reference.target()), is(target, inverse.owner()));
        if (Math.max(source, target) < start.size() && start.hasLink(source, reference, target)) {
          matrix[source][target] = TRUE;
        } else if (inverse.equals(reference) && target < source) {
          matrix[source][target] = matrix[target][source];
        } else if (from.equals(FALSE)
            || to.equals(FALSE)
            || (reference.isContainment() && (target <= source || target < firstChild()))) {
          matrix[source][target] = FALSE;
        } else {
          matrix[source][target] = circuit.variable();
          circuit.imply(matrix[source][target], from);
          circuit.imply(matrix[source][target], to);
        }
      }
    }
    links.put(reference, matrix);
  }

  private Map<Object, BooleanValue> newValues(
      int slot, Attribute attribute, AttributeDomains domains) {
    Map<Object, BooleanValue> choice = new LinkedHashMap<>();
    BooleanValue owner = is(slot, attribute.owner());
    boolean single = !attribute.bounds().isMany();
    if (slot < start.size() && start.isSet(slot, attribute)) {
      start.values(slot, attribute).forEach(value -> choice.put(value, TRUE));
    }
    if (owner.equals(FALSE) || (single && !choice.isEmpty())) {
      return choice;
    }
    for (Object value : domains.of(attribute)) {
      circuit.spend();
      circuit.imply(choice.computeIfAbsent(value, key -> circuit.variable()), owner);
    }
    if (single) {
      circuit.require(circuit.atMost(1, choice.values()));
    }
    if (single && attribute.defaultValue() != null) {
      circuit.imply(owner, circuit.any(choice.values()));
    }
    return choice;
  }
}
