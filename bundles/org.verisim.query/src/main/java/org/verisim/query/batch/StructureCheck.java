package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Checks the rules that the schema alone sets, in one pass over the nodes.
 *
 * <p>Source: the structural rules of EMF's validator. Invariant: each stored feature of each node
 * is looked at once. Cost: linear in the nodes, links and values.
 */
final class StructureCheck {
  private static final int BLOCK = 2048;

  private final Graph graph;
  private final Progress progress;
  private final List<BrokenRule> findings = new ArrayList<>();
  private final Map<String, Integer> identified = new HashMap<>();

  private final boolean[] seen;

  /** How many nodes of each class are done. */
  private final int[] visited;

  StructureCheck(Graph graph, Progress progress) {
    this.graph = graph;
    seen = new boolean[graph.size()];
    visited = new int[graph.schema().types().size()];
    this.progress = progress;
  }

  List<BrokenRule> run() {
    checkRoots();
    checkContainmentCycles();
    List<FeatureCheck> checks = new ArrayList<>();
    for (Reference reference : graph.schema().directions()) {
      if (!reference.isDerived() && (reference.isDeclared() || reference.isContainer())) {
        checks.add(new ReferenceCheck(reference));
      }
    }
    for (Attribute attribute : graph.schema().attributes()) {
      if (!attribute.isDerived()) {
        checks.add(new AttributeCheck(attribute));
      }
    }
    List<List<FeatureCheck>> byType = new ArrayList<>();
    graph.schema().types().forEach(type -> byType.add(new ArrayList<>()));
    for (FeatureCheck check : checks) {
      for (NodeType type : check.feature().owner().concreteSubtypes()) {
        if (graph.directCount(type) > 0) {
          byType.get(type.id()).add(check);
        }
      }
    }
    for (int start = 0; start < graph.size(); start += BLOCK) {
      progress.checkCancelled();
      visitBlock(start, byType);
    }
    checks.forEach(FeatureCheck::report);
    return findings;
  }

  /** Goes feature by feature through as many nodes as stay in the processor's cache. */
  private void visitBlock(int start, List<List<FeatureCheck>> byType) {
    for (NodeType type : graph.schema().types()) {
      int from = visited[type.id()];
      int to = from;
      while (to < graph.directCount(type) && graph.directInstance(type, to) < start + BLOCK) {
        to++;
      }
      visited[type.id()] = to;
      List<FeatureCheck> checks = byType.get(type.id());
      for (int i = 0; i < checks.size() && from < to; i++) {
        checks.get(i).visit(type, from, to);
      }
    }
  }

  private static String mustHold(Feature feature) {
    Bounds bounds = feature.bounds();
    String noun = feature instanceof Reference ? " object" : " value";
    return "must hold " + bounds + noun + (bounds.equals(Bounds.ONE) ? "" : "s");
  }

  private void checkRoots() {
    ViolationTally roots = new ViolationTally();
    int count = 0;
    for (int node = 0; node < graph.size(); node++) {
      if (graph.container(node) == Graph.NONE && graph.exists(node)) {
        roots.add(node);
        count++;
      }
    }
    String message = "a model has one root object, and this has " + count;
    if (count == 0) {
      findings.add(
          new BrokenRule(BrokenRule.Kind.ROOT, "", message, Location.NOWHERE, 1, List.of()));
    } else if (count > 1) {
      roots.report(BrokenRule.Kind.ROOT, "", message, Location.NOWHERE, findings);
    }
  }

  private void checkContainmentCycles() {
    ViolationTally cycles = new ViolationTally();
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
        BrokenRule.Kind.CONTAINMENT_CYCLE,
        "",
        "an object contains itself",
        Location.NOWHERE,
        findings);
  }

  private interface FeatureCheck {
    Feature feature();

    /** Checks a range of the nodes of exactly this class. */
    void visit(NodeType type, int from, int to);

    void report();
  }

  private final class ReferenceCheck implements FeatureCheck {
    private final Reference reference;
    private final ViolationTally counts = new ViolationTally();
    private final ViolationTally repeats = new ViolationTally();

    ReferenceCheck(Reference reference) {
      this.reference = reference;
    }

    @Override
    public Feature feature() {
      return reference;
    }

    @Override
    public void visit(NodeType type, int from, int to) {
      for (int i = from; i < to; i++) {
        int node = graph.directInstance(type, i);
        int degree = graph.degree(node, reference);
        if (!reference.bounds().contains(degree + graph.externals(node, reference).size())) {
          counts.add(node);
        }
        if (degree > 1 && reference.isPrimary()) {
          findRepeats(node, degree);
        }
      }
    }

    private void findRepeats(int node, int degree) {
      for (int i = 0; i < degree; i++) {
        int target = graph.target(node, reference, i);
        if (seen[target]) {
          repeats.add(node, target);
        }
        seen[target] = true;
      }
      for (int i = 0; i < degree; i++) {
        seen[graph.target(node, reference, i)] = false;
      }
    }

    @Override
    public void report() {
      counts.report(
          BrokenRule.Kind.REFERENCE_MULTIPLICITY, reference, mustHold(reference), findings);
      repeats.report(BrokenRule.Kind.DUPLICATE, reference, "holds an object twice", findings);
    }
  }

  private final class AttributeCheck implements FeatureCheck {
    private final Attribute attribute;
    private final ViolationTally counts = new ViolationTally();
    private final ViolationTally outside = new ViolationTally();
    private final ViolationTally repeats = new ViolationTally();
    private final ViolationTally shared = new ViolationTally();

    AttributeCheck(Attribute attribute) {
      this.attribute = attribute;
    }

    @Override
    public Feature feature() {
      return attribute;
    }

    @Override
    public void visit(NodeType type, int from, int to) {
      for (int i = from; i < to; i++) {
        int node = graph.directInstance(type, i);
        Object stored = graph.value(node, attribute);
        int count = stored == null ? 0 : 1;
        if (Graph.isSeveral(stored)) {
          List<?> several = graph.values(node, attribute);
          count = several.size();
          checkSeveral(node, several);
        } else if (stored != null && graph.isSet(node, attribute)) {
          checkValue(node, stored);
        }
        if (!attribute.bounds().contains(count)) {
          counts.add(node);
        }
      }
    }

    private void checkSeveral(int node, List<?> values) {
      Set<Object> distinct = new HashSet<>();
      for (Object value : values) {
        checkValue(node, value);
        if (!distinct.add(value) && !attribute.isRepeating()) {
          repeats.add(node, value);
        }
      }
    }

    private void checkValue(int node, Object value) {
      if (!attribute.type().allows(value)) {
        outside.add(node, value);
      }
      Integer other =
          attribute.isIdentifier() ? identified.putIfAbsent(value.toString(), node) : null;
      if (other != null && other != node) {
        shared.add(other, node, value);
      }
    }

    @Override
    public void report() {
      counts.report(
          BrokenRule.Kind.ATTRIBUTE_MULTIPLICITY, attribute, mustHold(attribute), findings);
      outside.report(
          BrokenRule.Kind.DATA_VALUE,
          attribute,
          "holds a value that is no " + attribute.type().name(),
          findings);
      repeats.report(BrokenRule.Kind.DUPLICATE, attribute, "holds a value twice", findings);
      shared.report(
          BrokenRule.Kind.IDENTIFIER,
          attribute,
          "is an ID, and another object has the same",
          findings);
    }
  }
}
