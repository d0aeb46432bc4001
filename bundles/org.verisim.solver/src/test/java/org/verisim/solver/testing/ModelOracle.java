package org.verisim.solver.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.batch.ModelChecker;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** Holds a model to all of its problem, with the batch checker and plain loops. */
public final class ModelOracle {
  private final Problem problem;
  private final Graph model;
  private final Graph start;
  private final List<String> faults = new ArrayList<>();

  private ModelOracle(Problem problem, Graph model) {
    this.problem = problem;
    this.model = model;
    start = Objects.requireNonNullElseGet(problem.start(), () -> new Graph(problem.schema()));
  }

  /** What is wrong with the structure, constraints, scopes, root, exclusions and start model. */
  public static List<String> faults(Problem problem, Graph model) {
    ModelOracle oracle = new ModelOracle(problem, model);
    new ModelChecker(problem.constraints())
        .check(model, Progress.NONE)
        .forEach(broken -> oracle.faults.add(broken.subject() + ": " + broken));
    for (TypeScopeBound scope : problem.scopes()) {
      oracle.require(
          scope
              .bounds()
              .contains(scope.type() == null ? model.nodeCount() : model.count(scope.type())),
          "the scope " + scope);
    }
    IntStream.range(0, oracle.start.size()).forEach(oracle::checkKept);
    IntStream.range(0, model.size()).filter(model::exists).forEach(oracle::checkAllowed);
    return oracle.faults;
  }

  /** The targets of one list, in order. */
  public static List<Integer> targets(Graph graph, int node, Reference reference) {
    return graph.exists(node)
        ? IntStream.range(0, graph.degree(node, reference))
            .mapToObj(i -> graph.target(node, reference, i))
            .toList()
        : List.of();
  }

  private void checkKept(int node) {
    require(
        model.exists(node)
            && model.typeOf(node).equals(start.typeOf(node))
            && model.container(node) == start.container(node),
        "start node " + node);
    for (Reference reference : problem.schema().directions()) {
      List<Integer> given = targets(start, node, reference);
      require(
          targets(model, node, reference).stream().filter(given::contains).toList().equals(given),
          "start links " + reference);
    }
    for (Attribute attribute : start.typeOf(node).attributes()) {
      require(
          !start.isSet(node, attribute)
              || (model.exists(node)
                  && model.values(node, attribute).equals(start.values(node, attribute))),
          "start value " + attribute);
    }
  }

  private void checkAllowed(int node) {
    NodeType type = model.typeOf(node);
    require(
        model.container(node) != Graph.NONE || type.conformsTo(problem.root()),
        "the root is a " + type);
    require(
        start.exists(node) || problem.excludedTypes().stream().noneMatch(type::conformsTo),
        "excluded " + type);
    for (Feature feature : problem.excludedFeatures()) {
      boolean untouched =
          feature instanceof Reference reference
              ? reference.inverse().bounds().lower() > 0
                  || targets(model, node, reference).equals(targets(start, node, reference))
              : !model.isSet(node, (Attribute) feature)
                  || (start.exists(node) && start.isSet(node, (Attribute) feature));
      require(untouched || feature.bounds().lower() > 0, "excluded " + feature);
    }
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
