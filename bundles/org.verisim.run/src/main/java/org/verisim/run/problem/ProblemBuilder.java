package org.verisim.run.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.PlausibleValues;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.analysis.RootInference;
import org.verisim.solver.growth.RootTrial;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** Completes a problem from its parts, once their names are looked up. */
public final class ProblemBuilder {
  private final LoadedDomain domain;
  private final List<TypeScopeBound> scopes = new ArrayList<>();
  private final Set<NodeType> excludedTypes;
  private final Set<Feature> excludedFeatures;
  private List<Constraint> constraints;
  private @Nullable NodeType root;
  private Location rootLocation = Location.NOWHERE;
  private @Nullable Graph start;

  /** Starts with all of the domain's constraints, and without what no file could hold. */
  public ProblemBuilder(LoadedDomain domain) {
    this.domain = domain;
    constraints = domain.queries().constraints();
    excludedTypes = new LinkedHashSet<>(domain.metamodel().excludedTypes());
    excludedFeatures = new LinkedHashSet<>(domain.metamodel().excludedFeatures());
  }

  /** Replaces the user's constraints. The metamodel's own always hold. */
  public void constraints(List<Constraint> chosen) {
    constraints = chosen;
  }

  public void root(NodeType type, Location askedAt) {
    root = type;
    rootLocation = askedAt;
  }

  public void scope(TypeScopeBound scope) {
    scopes.add(scope);
  }

  public void exclude(NodeType type) {
    // Excluding EObject means its own instances, of which we make none.
    if (!domain.metamodel().isTop(type)) {
      excludedTypes.add(type);
    }
  }

  public void exclude(Feature feature) {
    excludedFeatures.add(feature);
  }

  /** Takes a start model that is one tree. */
  public void start(Graph tree) {
    start = tree;
  }

  /** Settles the root, and refuses scopes that the metamodel alone makes impossible. */
  public Problem build(Progress progress) {
    domain.metamodel().exclusionNotes().forEach(progress::report);
    Problem problem =
        new Problem(
            domain.schema(),
            Stream.concat(
                    domain.withImplied(constraints).stream(),
                    domain.metamodel().generationRules().stream())
                .toList(),
            settleRoot(progress),
            List.copyOf(scopes),
            excludedTypes,
            excludedFeatures,
            start);
    problem = root == null && start == null ? withInferredRoots(problem, progress) : problem;
    // Without the constraints, of which a series may yet break or drop some.
    CompiledProblem.refuseByCounting(
        problem.withConstraints(List.of()), new PlausibleValues(), progress);
    return ValidatorWorkarounds.apply(problem, domain.metamodel().validatorWorkarounds(), progress);
  }

  private Problem withInferredRoots(Problem untried, Progress progress) {
    Problem problem =
        constraints.isEmpty()
            ? RootTrial.withWorkingRoot(untried, new PlausibleValues(), progress)
            : untried;
    List<NodeType> others = problem.otherRoots();
    String text =
        others.isEmpty()
            ? "the root class is " + problem.root() + " (inferred)"
            : "no root can contain anything, so each model is one object, of "
                + problem.root()
                + " or "
                + others.stream().map(NodeType::name).collect(Collectors.joining(" or "));
    progress.report(Diagnostic.note(Location.NOWHERE, text));
    return problem;
  }

  /** The root that a problem gets if none is given. */
  public NodeType inferRoot(Progress progress) {
    return RootInference.infer(domain.schema(), excludedTypes, excludedFeatures, progress);
  }

  private NodeType settleRoot(Progress progress) {
    if (start != null) {
      NodeType actual = start.typeOf(roots(start)[0]);
      if (root != null && !actual.conformsTo(root)) {
        throw new InputException(
            rootLocation,
            "the start model's root is a " + actual + ", not a " + root + "; leave the root out");
      }
      return actual;
    }
    if (root == null) {
      return inferRoot(progress);
    }
    if (root.concreteSubtypes().stream().allMatch(this::isExcluded)) {
      String why =
          root.concreteSubtypes().isEmpty() ? "abstract and has no concrete subclass" : "excluded";
      throw new InputException(rootLocation, root + " is " + why + "; choose another root");
    }
    return root;
  }

  private boolean isExcluded(NodeType type) {
    return excludedTypes.stream().anyMatch(type::conformsTo);
  }

  private static int[] roots(Graph graph) {
    return IntStream.range(0, graph.size())
        .filter(node -> graph.container(node) == Graph.NONE)
        .toArray();
  }
}
