package org.verisim.run.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.LoadedModel;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Joins partial models into the one tree that a search starts from. The main root is the first that
 * fits into no other model. Roots of its class become one with it, and any other root goes into the
 * first object that has room for it.
 */
final class StartModel {
  private record Root(LoadedModel model, int node) {
    NodeType type() {
      return model.graph().typeOf(node);
    }

    Location location() {
      return model.location(node);
    }
  }

  private final Graph joined;
  private final Root main;
  private final int mainNode;
  private final Map<Integer, Root> loose = new LinkedHashMap<>();

  private StartModel(Root main) {
    this.main = main;
    joined = new Graph(main.model().graph().schema());
    mainNode = joined.addNode(main.type());
  }

  /** There is at least one model. */
  static Graph of(List<LoadedModel> models, Progress progress) {
    List<Root> roots = new ArrayList<>();
    for (LoadedModel model : models) {
      if (model.graph().size() == 0) {
        throw new InputException(
            Location.of(model.file()), "this partial model is empty; leave it out");
      }
      IntStream.range(0, model.graph().size())
          .filter(node -> model.graph().container(node) == Graph.NONE)
          .forEach(node -> roots.add(new Root(model, node)));
    }
    if (roots.size() == 1) {
      return models.get(0).graph();
    }
    List<NodeType> rootTypes = roots.stream().map(Root::type).distinct().toList();
    Root main =
        roots.stream()
            .filter(root -> rootTypes.stream().noneMatch(other -> encloses(other, root.type())))
            .findFirst()
            .orElse(roots.get(0));
    StartModel start = new StartModel(main);
    models.forEach(model -> start.add(model, progress));
    start.placeLooseRoots(progress);
    return start.joined;
  }

  /** Whether containment leads from one class down to another. */
  private static boolean encloses(NodeType outer, NodeType inner) {
    Set<NodeType> reached = new HashSet<>();
    Deque<NodeType> open = new ArrayDeque<>(List.of(outer));
    while (!open.isEmpty()) {
      open.remove().references().stream()
          .filter(Reference::isContainment)
          .flatMap(reference -> reference.target().concreteSubtypes().stream())
          .filter(reached::add)
          .forEach(open::add);
    }
    return !outer.equals(inner) && reached.contains(inner);
  }

  private void add(LoadedModel model, Progress progress) {
    Graph part = model.graph();
    int[] copies = new int[part.size()];
    for (int node = 0; node < part.size(); node++) {
      boolean isRoot = part.container(node) == Graph.NONE;
      boolean fused = isRoot && part.typeOf(node).equals(main.type());
      copies[node] = fused ? mainNode : joined.addNode(part.typeOf(node));
      if (fused && !new Root(model, node).equals(main) && model.equals(main.model())) {
        progress.report(
            Diagnostic.note(
                model.location(node),
                "a model has one root, so this " + main.type() + " becomes one with the first"));
      } else if (isRoot && !fused) {
        loose.put(copies[node], new Root(model, node));
      }
    }
    for (int node = 0; node < part.size(); node++) {
      copyValues(model, node, copies[node]);
      copyLinks(model, node, copies);
    }
  }

  private void copyValues(LoadedModel model, int node, int copy) {
    for (Attribute attribute : joined.typeOf(copy).attributes()) {
      if (model.graph().isSet(node, attribute)) {
        List<?> values = model.graph().values(node, attribute);
        if (joined.isSet(copy, attribute) && !joined.values(copy, attribute).equals(values)) {
          throw disagreement(model, node, attribute);
        }
        joined.setValues(copy, attribute, values);
      }
    }
  }

  private void copyLinks(LoadedModel model, int node, int[] copies) {
    Graph part = model.graph();
    int copy = copies[node];
    for (Reference reference : part.typeOf(node).references()) {
      for (int i = 0; i < part.degree(node, reference); i++) {
        int target = copies[part.target(node, reference, i)];
        if (reference.isPrimary() && !joined.hasLink(copy, reference, target)) {
          if (!hasRoom(copy, reference) || !hasRoom(target, reference.inverse())) {
            throw disagreement(model, node, reference);
          }
          joined.link(copy, reference, target);
        }
      }
      part.externals(node, reference)
          .forEach(target -> joined.linkExternal(copy, reference, target));
    }
  }

  private boolean hasRoom(int node, Reference reference) {
    return joined.degree(node, reference) < reference.bounds().upper();
  }

  private InputException disagreement(LoadedModel model, int node, Feature feature) {
    return new InputException(
        model.location(node),
        "the partial models share one %s, but disagree on its '%s'; keep that in one of them"
            .formatted(main.type(), feature.name()));
  }

  /** One root may only fit into another, so this goes on while any finds a place. */
  private void placeLooseRoots(Progress progress) {
    while (!loose.isEmpty()) {
      if (!loose.entrySet().removeIf(root -> place(root.getKey(), root.getValue(), progress))) {
        Root homeless = loose.values().iterator().next();
        throw new InputException(
            homeless.location(),
            "a model has one root, and no object under the %s at %s can hold this %s; add one that can"
                .formatted(main.type(), main.location(), homeless.type()));
      }
    }
  }

  private boolean place(int child, Root origin, Progress progress) {
    for (int parent = 0; parent < joined.size(); parent++) {
      for (Reference reference : joined.typeOf(parent).references()) {
        if (reference.isContainment()
            && reference.connects(joined.typeOf(parent), origin.type())
            && hasRoom(parent, reference)
            && rootOf(parent) == mainNode) {
          joined.link(parent, reference, child);
          progress.report(
              Diagnostic.note(
                  origin.location(),
                  "this " + origin.type() + " goes into " + reference.qualifiedName()));
          return true;
        }
      }
    }
    return false;
  }

  private int rootOf(int node) {
    int top = node;
    while (joined.container(top) != Graph.NONE) {
      top = joined.container(top);
    }
    return top;
  }
}
