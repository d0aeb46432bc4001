package org.verisim.solver.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.batch.ModelChecker;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.edit.ChangeApplier.Deletions;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;
import org.verisim.solver.repair.AttributeAssigner;
import org.verisim.solver.repair.DraftModel;
import org.verisim.solver.repair.LinkPartners;
import org.verisim.solver.repair.NearbyAdvice;
import org.verisim.solver.repair.NeighbourhoodSampler;
import org.verisim.solver.repair.RepairAdvice;
import org.verisim.solver.repair.RepairSearch;
import org.verisim.solver.repair.SearchContext;

/**
 * Takes a graph from one consistent state to another: it makes a change, and settles what that
 * opened or undoes it. For one thread.
 *
 * <p>Invariant: between calls the graph keeps its schema, its constraints and the upper bounds of
 * its scopes, and holds the problem's start model. Nothing excluded is added. A refused change
 * leaves the graph exactly as it was, order included. To take an accepted one back, undo the graph
 * to an earlier {@link Graph#mark}; it must not be changed in any other way.
 *
 * <p>Opening costs one check of the graph. A change then costs what it touches, within the budget
 * of a {@link RepairSearch}.
 */
public final class GraphEditor {
  private final SearchContext context;
  private final Graph graph;
  private final DraftModel draft;
  private final RepairAdvice advice;
  private final AttributeAssigner values;
  private final LinkPartners partners;
  private final RepairSearch repairs;
  private final ChangeApplier applier;

  /** The scopes whose lower bounds {@link #apply} keeps. */
  private final List<TypeScopeBound> scopes;

  private boolean cancelled;

  /**
   * An editor for a graph that may be empty or incomplete, and so needs {@link #settleAll} first.
   */
  public GraphEditor(SearchContext context, RepairAdvice advice) {
    this(context, advice, context.compiled().problem().scopes());
  }

  private GraphEditor(SearchContext context, RepairAdvice advice, List<TypeScopeBound> scopes) {
    this.context = context;
    this.advice = advice;
    this.scopes = scopes;
    graph = context.graph();
    draft = new DraftModel(context);
    values = new AttributeAssigner(draft, context.values());
    partners = new LinkPartners(draft, values, advice);
    repairs = new RepairSearch(draft, values, partners);
    applier = new ChangeApplier(context, draft, values, partners);
    draft.setRoot(rootOf(graph));
  }

  /**
   * Starts editing a graph in place, wherever it came from. Repairs link to near nodes, and keep
   * its mix of classes.
   *
   * @throws IllegalArgumentException if the graph is not consistent
   */
  public static GraphEditor open(
      Problem problem,
      Graph graph,
      ValueSource source,
      SearchBudget budget,
      long seed,
      Progress progress) {
    requireConsistent(problem, graph, progress);
    // As a start model, the graph shows the analysis which classes are present. Lower bounds are
    // left out, lest it prove that this graph cannot grow to meet them.
    Problem present =
        new Problem(
            problem.schema(),
            problem.constraints(),
            graph.typeOf(rootOf(graph)),
            problem.scopes().stream().map(GraphEditor::withoutLowerBound).toList(),
            problem.excludedTypes(),
            problem.excludedFeatures(),
            graph.withoutGaps());
    SearchContext context =
        new SearchContext(
            new CompiledProblem(present, source, progress),
            graph,
            problem.start(),
            source,
            budget,
            new SplittableRandom(seed),
            progress);
    RepairAdvice advice =
        new NearbyAdvice(
            context,
            new NeighbourhoodSampler(context),
            type -> (double) graph.directCount(type) / graph.nodeCount());
    GraphEditor editor = new GraphEditor(context, advice, problem.scopes());
    editor.values.skipUsedSerials();
    return editor;
  }

  /**
   * Makes the change and what it entails, with rising effort, or changes nothing and returns false.
   * An accepted change is in effect, and has taken no count further below its scope. One that would
   * change nothing is refused.
   *
   * @throws CancelledException with the graph as it was, and editing {@linkplain Graph#finish
   *     finished}
   */
  public boolean apply(ModelChange change) {
    if (cancelled) {
      throw new CancelledException();
    }
    long before = graph.mark();
    long[] floors =
        scopes.stream()
            .mapToLong(scope -> Math.min(scope.bounds().lower(), count(graph, scope)))
            .toArray();
    BooleanSupplier acceptable =
        () ->
            applier.isInEffect()
                && IntStream.range(0, floors.length)
                    .allMatch(i -> count(graph, scopes.get(i)) >= floors[i]);
    try {
      for (int effort = 1; effort <= context.budget().repair().editEfforts(); effort++) {
        context.progress().checkCancelled();
        if (step(change, Deletions.SUBTREE, effort, acceptable)
            || (applier.hasDeleted()
                && step(change, Deletions.WITH_DEPENDENTS, effort, acceptable))) {
          return true;
        }
      }
      return false;
    } catch (CancelledException stopped) {
      // The engine's views may be torn, so it must hear no more.
      cancelled = true;
      graph.finishAt(before);
      throw stopped;
    }
  }

  /**
   * One try for a search that only grows, and has other changes to fall back on. It refuses
   * deletions, and leaves the scopes' lower bounds and the undoing after a cancellation to the
   * caller.
   *
   * @param effort 0 for a change that the model can do without; above 1, repairs may remove links
   * @param acceptable what else the settled graph must satisfy
   */
  public boolean attempt(ModelChange change, int effort, BooleanSupplier acceptable) {
    return step(change, Deletions.REFUSED, effort, acceptable);
  }

  /**
   * One try, like {@link #attempt}, at making the whole graph consistent. An empty one gets a root.
   */
  public boolean settleAll(int effort, BooleanSupplier acceptable) {
    return repairs.step(this::openEverything, acceptable, effort);
  }

  /** How often each constraint or bound could not be met, by name. */
  public Map<String, Long> resistance() {
    return repairs.resistance();
  }

  private boolean step(
      ModelChange change, Deletions deletions, int effort, BooleanSupplier acceptable) {
    return repairs.step(() -> applier.apply(change, deletions), acceptable, effort);
  }

  private boolean openEverything() {
    draft.openEverything();
    if (graph.size() > 0) {
      return IntStream.range(0, graph.size()).filter(graph::exists).allMatch(values::fillGiven);
    }
    NodeType root = context.compiled().problem().root();
    TypeSet roots = context.compiled().anatomy().roots();
    return partners.create(roots.contains(root) ? root : advice.proposeType(null, roots))
        != Graph.NONE;
  }

  /** The first node of an empty graph will be its root. */
  private static int rootOf(Graph graph) {
    return IntStream.range(0, graph.size())
        .filter(node -> graph.exists(node) && graph.container(node) == Graph.NONE)
        .findFirst()
        .orElse(0);
  }

  private static void requireConsistent(Problem problem, Graph graph, Progress progress) {
    List<Object> faults =
        new ArrayList<>(new ModelChecker(problem.constraints()).check(graph, progress));
    problem.scopes().stream()
        .filter(scope -> count(graph, scope) > scope.bounds().upper())
        .forEach(scope -> faults.add("it exceeds the scope " + scope));
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException("only a consistent graph can be edited: " + faults);
    }
  }

  private static TypeScopeBound withoutLowerBound(TypeScopeBound scope) {
    return new TypeScopeBound(
        scope.type(), new Bounds(0, scope.bounds().upper()), scope.location());
  }

  private static int count(Graph graph, TypeScopeBound scope) {
    return scope.type() == null ? graph.nodeCount() : graph.count(scope.type());
  }
}
