package org.verisim.solver.growth;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.edit.GraphEditor;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;
import org.verisim.solver.guidance.SensibleGuidance;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.SearchBudget.GrowthBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;
import org.verisim.solver.repair.SearchContext;

/**
 * The search for one model: settle a root, grow it to size, jump back when stuck, and finish. The
 * method is our own.
 *
 * <p>Invariant: at every remembered mark the graph is consistent and leaves room for the scopes, so
 * a search that is cut short still has a usable model. Cost: linear in the size while steps
 * succeed; the fruitless steps between two gains are bounded by the budget.
 */
final class GrowthSearch implements ModelEditor {
  /**
   * Progress is reported, and room reserved, after so many nodes; a report is shared by threads.
   */
  private static final int NODES_PER_REPORT = 256;

  /**
   * Room is reserved by stages, so that a size that is never reached does not exhaust the memory.
   */
  private static final int FIRST_RESERVE = 1 << 14;

  private static final long RESERVE_FACTOR = 8;
  private static final double RESERVE_FILLING = 0.9;

  private final GrowthBudget budget;
  private final CompiledProblem compiled;
  private final Progress progress;
  private final SplittableRandom random;
  private final Graph graph;

  private final Guidance guidance;
  private final GraphEditor editor;
  private final Deque<Long> marks = new ArrayDeque<>();
  private final BooleanSupplier leavesRoom = this::leavesRoomForScopes;

  /** Fruitless steps in a row after which effort rises. */
  private final int stallUnit;

  private final long unsettled;

  private int targetSize;
  private int stall;
  private boolean remembersRoot = true;
  private int reported;
  private int reserved = FIRST_RESERVE;

  GrowthSearch(
      CompiledProblem compiled,
      ValueSource values,
      Guidance.Factory steering,
      SearchBudget budgets,
      long seed,
      Progress progress) {
    this.compiled = compiled;
    this.progress = progress;
    Graph start = compiled.problem().start();
    graph = start == null ? new Graph(compiled.problem().schema()) : start.copy();
    random = new SplittableRandom(seed);
    budget = budgets.growth();
    SearchContext context =
        new SearchContext(compiled, graph, start, values, budgets, random, progress);
    guidance = steering.create(this, new SensibleGuidance(this, context));
    editor = new GraphEditor(context, guidance);
    unsettled = graph.mark();
    stallUnit = budget.stallSteps() + compiled.anatomy().placeable().types().size();
  }

  SearchOutcome run() {

    try {
      targetSize =
          Math.max(
              compiled.size().lower(), Math.min(compiled.size().upper(), guidance.chooseSize()));
      if (settleRoot() && growToSize()) {
        stall = 0;
        guidance.finish();
        report();
        graph.finish();
        return new SearchOutcome.Found(graph);
      }
    } catch (CancelledException cancelled) {
      // A step may have been cut short.
      graph.finishAt(marks.isEmpty() ? unsettled : marks.getLast());
    }
    graph.finish();
    progress.worked(-reported);
    return new SearchOutcome.NotFound(marks.isEmpty() ? null : graph, resistance());
  }

  @Override
  public CompiledProblem compiled() {
    return compiled;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public SplittableRandom random() {
    return random;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public int targetSize() {
    return targetSize;
  }

  @Override
  public boolean attempt(ModelChange change) {
    progress.checkCancelled();
    return editor.attempt(change, change.addsNode() ? 1 + stall / stallUnit : 0, leavesRoom);
  }

  private boolean settleRoot() {
    for (int i = 0; i < budget.rootTries(); i++) {
      progress.checkCancelled();
      if (editor.settleAll(1 + i, leavesRoom)) {
        marks.add(graph.mark());
        return true;
      }
    }
    return false;
  }

  private boolean growToSize() {
    int largest = graph.size();
    int jumps = 0;
    while (graph.size() < targetSize || !meetsScopes()) {
      int before = graph.size();
      long shortfall = compiled.shortfall(graph);
      guidance.grow();
      remember(graph.mark());
      boolean gained =
          before < targetSize ? graph.size() > before : compiled.shortfall(graph) < shortfall;
      stall = gained ? 0 : stall + 1;
      if (gained && graph.size() > largest && (before < targetSize || jumps == 0)) {
        largest = graph.size();
        jumps = 0;
      }
      if (stall > budget.stallsBeforeJump() * stallUnit) {
        progress.checkCancelled();

        if (meetsScopes()
            && (jumps >= budget.jumpsIfScopesMet()
                || graph.size() > budget.nearEnough() * targetSize)
            && graph.size() >= budget.nearEnough() * largest) {
          return true;
        }
        if (++jumps > budget.jumpsWithoutGain()) {
          return meetsScopes();
        }
        if (!jumpBack(1 + random.nextInt(2 << Math.min(jumps / 2, budget.jumpDoublings())))) {
          return false;
        }
      }
      if (Math.abs(graph.size() - reported) >= NODES_PER_REPORT) {
        report();
        reserve();
      }
    }
    return true;
  }

  private void reserve() {
    if (graph.size() > RESERVE_FILLING * reserved && reserved < targetSize) {
      reserved = (int) Math.min(targetSize, RESERVE_FACTOR * reserved);
      graph.reserve(reserved);
    }
  }

  private void remember(long mark) {
    if (mark != marks.getLast()) {
      marks.add(mark);
    }
    if (marks.size() > 2 * budget.rememberedSteps()) {
      while (marks.size() > budget.rememberedSteps()) {
        marks.removeFirst();
      }
      graph.forgetBefore(marks.getFirst());
      remembersRoot = false;
    }
  }

  /** Goes back some steps, and before the first of them to another settling of the root. */
  private boolean jumpBack(int steps) {
    if (steps >= marks.size() && remembersRoot) {
      marks.clear();
      graph.undoTo(unsettled);
      stall = 0;
      return settleRoot();
    }
    for (int i = 0; i < steps && marks.size() > 1; i++) {
      marks.removeLast();
    }
    graph.undoTo(marks.getLast());
    stall = 0;
    return true;
  }

  private boolean leavesRoomForScopes() {
    return graph.size() + compiled.shortfall(graph) <= compiled.size().upper();
  }

  private boolean meetsScopes() {
    return graph.size() >= compiled.size().lower() && compiled.shortfall(graph) == 0;
  }

  private Map<String, Long> resistance() {
    Map<String, Long> resistance = editor.resistance();
    for (TypeScopeBound scope : compiled.problem().scopes()) {
      if ((scope.type() == null ? graph.size() : graph.count(scope.type()))
          < scope.bounds().lower()) {
        resistance.put("the scope " + scope, 1L);
      }
    }
    return resistance;
  }

  private void report() {
    progress.worked(graph.size() - reported);
    reported = graph.size();
  }
}
