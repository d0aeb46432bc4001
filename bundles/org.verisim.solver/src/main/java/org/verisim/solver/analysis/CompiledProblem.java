package org.verisim.solver.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.incremental.CompiledQuery;
import org.verisim.query.incremental.QueryCompiler;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;
import org.verisim.solver.values.AttributeLimits;

/** A problem as the growing solver needs it: analysed, compiled, and shared by all its searches. */
public final class CompiledProblem {
  /** The size of a model when nothing says otherwise. */
  public static final int USUAL_SIZE = 100;

  private final Problem problem;
  private final ContainmentAnalysis anatomy;
  private final List<CompiledQuery> constraints;
  private final List<TypeScopeBound> classScopes;
  private final Bounds size;
  private final boolean sizeAsked;
  private final long[] leastTree;
  private final TreeCounts counts;

  /** Counted on demand, as each takes a pass over the metamodel; racing threads agree. */
  private final int[] most;

  private final AttributeLimits limits;

  /** Throws {@link UnsatisfiableException} if counting shows that no model exists. */
  public CompiledProblem(Problem problem, ValueSource values, Progress progress) {
    this.problem = problem;
    anatomy = refuseByCounting(problem, values, progress);
    QueryCompiler compiler = new QueryCompiler();
    constraints =
        problem.constraints().stream()
            .map(
                constraint -> {
                  progress.checkCancelled();
                  return compiler.compile(constraint.pattern());
                })
            .toList();
    limits = new AttributeLimits(constraints);
    classScopes = problem.scopes().stream().filter(scope -> scope.type() != null).toList();
    sizeAsked = classScopes.size() < problem.scopes().size();
    size =
        problem.scopes().stream()
            .filter(scope -> scope.type() == null)
            .map(TypeScopeBound::bounds)
            .reduce(
                Bounds.ANY,
                (a, b) ->
                    new Bounds(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper())));
    counts = new TreeCounts(anatomy);
    leastTree = counts.leastBelow(TypeSet.of(problem.schema().types()));
    most = new int[leastTree.length];
    Arrays.fill(most, -1);
  }

  /**
   * Returns the problem's anatomy.
   *
   * @throws UnsatisfiableException if counting shows that no model exists
   */
  public static ContainmentAnalysis refuseByCounting(
      Problem problem, ValueSource values, Progress progress) {
    Graph start = problem.start();
    TypeSet given =
        TypeSet.of(problem.schema().types())
            .filter(type -> start != null && start.directCount(type) > 0);
    ContainmentAnalysis anatomy =
        new ContainmentAnalysis(
            problem.schema(),
            problem.root(),
            given,
            banned(problem, values, progress),
            problem.excludedFeatures(),
            progress);
    new ScopeProof(problem, anatomy, List.of(), progress).refuseImpossible();
    for (TypeScopeBound scope : problem.scopes()) {
      // A class without room takes with it whatever only it can contain.
      NodeType full = scope.type();
      if (full != null && scope.bounds().upper() == (start == null ? 0 : start.count(full))) {
        Map<NodeType, String> banned = banned(problem, values, progress);
        full.concreteSubtypes()
            .forEach(type -> banned.put(type, "the scope " + scope + " leaves no room for it"));
        ContainmentAnalysis without =
            new ContainmentAnalysis(
                problem.schema(),
                problem.root(),
                given,
                banned,
                problem.excludedFeatures(),
                progress);
        new ScopeProof(problem, without, List.of(scope), progress).refuseImpossible();
      }
    }
    return anatomy;
  }

  public Problem problem() {
    return problem;
  }

  public ContainmentAnalysis anatomy() {
    return anatomy;
  }

  /** The problem's constraints, in its order. */
  public List<CompiledQuery> constraints() {
    return constraints;
  }

  public AttributeLimits limits() {
    return limits;
  }

  public List<TypeScopeBound> classScopes() {
    return classScopes;
  }

  /** The sizes that a model may have. */
  public Bounds size() {
    return size;
  }

  /** False if no scope bounds the number of all objects. */
  public boolean isSizeAsked() {
    return sizeAsked;
  }

  /** The least number of nodes that a new node of the class brings, itself included. */
  public long leastTree(NodeType type) {
    return leastTree[type.id()];
  }

  /** A bound on the number of nodes of exactly this class that containment has room for. */
  public int most(NodeType type) {
    if (most[type.id()] < 0) {
      boolean open =
          problem.start() != null
              || !anatomy.placeable().contains(type)
              || anatomy.holders(type).stream()
                  .anyMatch(holder -> holder.bounds().upper() == Bounds.UNBOUNDED);
      most[type.id()] = open ? Bounds.UNBOUNDED : counts.most(TypeSet.of(List.of(type)));
    }
    return most[type.id()];
  }

  /** At least how many nodes the graph must still gain for the scopes on classes. */
  public long shortfall(Graph graph) {
    long sum = 0;
    for (int i = 0; i < classScopes.size(); i++) {
      NodeType type = Objects.requireNonNull(classScopes.get(i).type());
      long missing = Math.max(0, classScopes.get(i).bounds().lower() - graph.count(type));
      sum = overlapsEarlier(i, type) ? Math.max(sum, missing) : sum + missing;
    }
    return sum;
  }

  private boolean overlapsEarlier(int index, NodeType type) {
    for (TypeScopeBound earlier : classScopes.subList(0, index)) {
      for (NodeType concrete : type.concreteSubtypes()) {
        if (concrete.conformsTo(Objects.requireNonNull(earlier.type()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Map<NodeType, String> banned(
      Problem problem, ValueSource values, Progress progress) {
    Map<NodeType, String> banned = new LinkedHashMap<>();
    for (NodeType type : problem.schema().types()) {
      if (!type.isAbstract() && type.conformsToAny(problem.excludedTypes())) {
        banned.put(type, "it is excluded");
      }
    }
    for (Attribute attribute : problem.schema().attributes()) {
      progress.checkCancelled();
      if (!attribute.isDerived()
          && attribute.bounds().lower() > 0
          && attribute.defaultValue() == null
          && values.plausible(attribute, new SplittableRandom(0)) == null) {
        attribute
            .owner()
            .concreteSubtypes()
            .forEach(
                type ->
                    banned.putIfAbsent(
                        type,
                        "its required attribute "
                            + attribute
                            + " has the type "
                            + attribute.type().name()
                            + ", of which no value can be written"));
      }
    }
    return banned;
  }
}
