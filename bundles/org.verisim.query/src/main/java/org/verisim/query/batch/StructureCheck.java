package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** Checks the rules that the schema alone sets, in one pass over each feature. */
final class StructureCheck {
  private final Graph graph;
  private final Progress progress;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Integer> identified = new HashMap<>();

  StructureCheck(Graph graph, Progress progress) {
    this.graph = graph;
    this.progress = progress;
  }

  List<Finding> run() {
    checkRoots();
    checkContainmentCycles();
    for (Reference reference : graph.schema().directions()) {
      progress.checkCancelled();
      if (!reference.isDerived() && (reference.isDeclared() || reference.isContainer())) {
        check(reference);
      }
    }
    for (Attribute attribute : graph.schema().attributes()) {
      progress.checkCancelled();
      if (!attribute.isDerived()) {
        check(attribute);
      }
    }
    return findings;
  }

  private static String mustHold(Feature feature) {
    Bounds bounds = feature.bounds();
    String noun = feature instanceof Reference ? " object" : " value";
    return "must hold " + bounds + noun + (bounds.equals(Bounds.ONE) ? "" : "s");
  }

  private void checkRoots() {
    Tally roots = new Tally();
    int count = 0;
    for (int node = 0; node < graph.size(); node++) {
      if (graph.container(node) == Graph.NONE) {
        roots.add(node);
        count++;
      }
    }
    String message = "a model has one root object, and this has " + count;
    if (count == 0) {
      findings.add(new Finding(Finding.Kind.ROOT, "", message, Location.NOWHERE, 1, List.of()));
    } else if (count > 1) {
      roots.report(Finding.Kind.ROOT, "", message, Location.NOWHERE, findings);
    }
  }

  private void checkContainmentCycles() {
    Tally cycles = new Tally();
    int[] firstWalk = new int[graph.size()];
    for (int start = 0; start < graph.size(); start++) {
      int node = start;
      while (node != Graph.NONE && firstWalk[node] == 0) {
        firstWalk[node] = start + 1;
        node = graph.container(node);
      }
      if (node != Graph.NONE && firstWalk[node] == start + 1) {
        cycles.add(node);
      }
    }
    cycles.report(
        Finding.Kind.CONTAINMENT_CYCLE,
        "",
        "an object contains itself",
        Location.NOWHERE,
        findings);
  }

  private void check(Reference reference) {
    Tally counts = new Tally();
    Tally repeats = new Tally();
    BitSet seen = new BitSet();
    forEach(
        reference.owner(),
        node -> {
          int degree = graph.degree(node, reference);
          if (!reference.bounds().contains(degree + graph.externals(node, reference).size())) {
            counts.add(node);
          }
          if (degree > 1 && reference.isPrimary()) {
            findRepeats(node, reference, seen, repeats);
          }
        });
    counts.report(Finding.Kind.REFERENCE_MULTIPLICITY, reference, mustHold(reference), findings);
    repeats.report(Finding.Kind.DUPLICATE, reference, "holds an object twice", findings);
  }

  private void findRepeats(int node, Reference reference, BitSet seen, Tally repeats) {
    // A bit beyond the nodes spares the set a search for its new end at every clearing.
    seen.set(graph.size());
    int degree = graph.degree(node, reference);
    for (int i = 0; i < degree; i++) {
      int target = graph.target(node, reference, i);
      if (seen.get(target)) {
        repeats.add(node, target);
      }
      seen.set(target);
    }
    for (int i = 0; i < degree; i++) {
      seen.clear(graph.target(node, reference, i));
    }
  }

  private void check(Attribute attribute) {
    Tally counts = new Tally();
    Tally outside = new Tally();
    Tally repeats = new Tally();
    Tally shared = new Tally();
    forEach(
        attribute.owner(),
        node -> {
          List<?> values = graph.values(node, attribute);
          if (!attribute.bounds().contains(values.size())) {
            counts.add(node);
          }
          Set<Object> seen = values.size() > 1 && !attribute.isRepeating() ? new HashSet<>() : null;
          for (int i = 0; i < values.size() && graph.isSet(node, attribute); i++) {
            Object value = values.get(i);
            if (!attribute.type().allows(value)) {
              outside.add(node, value);
            }
            if (seen != null && !seen.add(value)) {
              repeats.add(node, value);
            }
            Integer other =
                attribute.isIdentifier() ? identified.putIfAbsent(value.toString(), node) : null;
            if (other != null && other != node) {
              shared.add(other, node, value);
            }
          }
        });
    counts.report(Finding.Kind.ATTRIBUTE_MULTIPLICITY, attribute, mustHold(attribute), findings);
    outside.report(
        Finding.Kind.DATA_VALUE,
        attribute,
        "holds a value that is no " + attribute.type().name(),
        findings);
    repeats.report(Finding.Kind.DUPLICATE, attribute, "holds a value twice", findings);
    shared.report(
        Finding.Kind.IDENTIFIER, attribute, "is an ID, and another object has the same", findings);
  }

  private void forEach(NodeType type, IntConsumer action) {
    for (NodeType concrete : type.concreteSubtypes()) {
      for (int i = 0; i < graph.directCount(concrete); i++) {
        action.accept(graph.directInstance(concrete, i));
      }
    }
  }
}
