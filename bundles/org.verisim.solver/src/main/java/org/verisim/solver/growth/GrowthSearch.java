package org.verisim.solver.growth;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;
import org.verisim.solver.guidance.SensibleGuidance;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;
import org.verisim.solver.repair.AttributeAssigner;
import org.verisim.solver.repair.DraftModel;
import org.verisim.solver.repair.LinkPartners;
import org.verisim.solver.repair.RepairSearch;

/** The search for one model: settle a root, grow it to size, jump back when stuck, and finish. */
public final class GrowthSearch implements ModelEditor {
  private static final int ROOT_TRIES = 24;
  private static final int JUMPS_WITHOUT_GAIN = 24;

  /** Steps that can be jumped back over; the record of older ones is freed. */
  private static final int REMEMBERED_STEPS = 2048;

  private final CompiledProblem blueprint;
  private final Progress progress;
  private final DraftModel draft;
  private final Graph graph;
  private final AttributeAssigner values;
  private final Guidance guidance;
  private final LinkPartners partners;
  private final RepairSearch settler;
  private final Deque<Long> marks = new ArrayDeque<>();
  private final BooleanSupplier leavesRoom = this::leavesRoomForScopes;

  /** Fruitless steps in a row after which effort rises. */
  private final int stallUnit;

  private final long unsettled;

  private int targetSize;
  private int stall;
  private boolean remembersRoot = true;
  private int reported;
  private int reserved = 1 << 14;

  public GrowthSearch(
      CompiledProblem blueprint,
      ValueSource source,
      Guidance.Factory steering,
      long seed,
      Progress progress) {
    this.blueprint = blueprint;
    this.progress = progress;
    draft = new DraftModel(blueprint, new SplittableRandom(seed), progress);
    graph = draft.graph;
    values = new AttributeAssigner(draft, source);
    guidance = steering.create(this, new SensibleGuidance(this, source));
    partners = new LinkPartners(draft, values, guidance);
    settler = new RepairSearch(draft, values, partners);
    unsettled = graph.mark();
    stallUnit = 12 + blueprint.anatomy().placeable().types().size();
  }

  /** Runs the search. */
  public SearchOutcome run() {

    try {
      targetSize =
          Math.max(
              blueprint.size().lower(), Math.min(blueprint.size().upper(), guidance.chooseSize()));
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
    return blueprint;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public SplittableRandom random() {
    return draft.random;
  }

  @Override
  public int targetSize() {
    return targetSize;
  }

  @Override
  public boolean attempt(ModelChange move) {
    progress.checkCancelled();

    return settler.step(() -> apply(move), leavesRoom, addsNode(move) ? 1 + stall / stallUnit : 0);
  }

  private static boolean addsNode(ModelChange move) {
    return move instanceof ModelChange.AddChild
        || move instanceof ModelChange.AddNode
        || (move instanceof ModelChange.Together all
            && all.moves().stream().anyMatch(GrowthSearch::addsNode));
  }

  private boolean settleRoot() {
    for (int i = 0; i < ROOT_TRIES; i++) {
      progress.checkCancelled();
      if (settler.step(this::openRoot, leavesRoom, 1 + i)) {
        marks.add(graph.mark());
        return true;
      }
    }
    return false;
  }

  private boolean openRoot() {
    draft.agenda.addEverything();
    if (graph.size() == 0) {
      NodeType root = blueprint.problem().root();
      TypeSet roots = blueprint.anatomy().roots();
      draft.setRoot(0);
      return partners.create(roots.contains(root) ? root : guidance.proposeType(null, roots))
          != Graph.NONE;
    }
    for (int node = 0; node < graph.size(); node++) {
      if (graph.container(node) == Graph.NONE) {
        draft.setRoot(node);
      }
      draft.unchecked.add(node);
    }
    return IntStream.range(0, graph.size()).allMatch(values::fillGiven);
  }

  private boolean growToSize() {
    int largest = graph.size();
    int jumps = 0;
    while (graph.size() < targetSize || !meetsScopes()) {
      int before = graph.size();
      long shortfall = blueprint.shortfall(graph);
      guidance.grow();
      remember(graph.mark());
      boolean gained =
          before < targetSize ? graph.size() > before : blueprint.shortfall(graph) < shortfall;
      stall = gained ? 0 : stall + 1;
      if (gained && graph.size() > largest && (before < targetSize || jumps == 0)) {
        largest = graph.size();
        jumps = 0;
      }
      if (stall > 5 * stallUnit) {
        // A size that nobody asked for is not worth a long search.
        if (meetsScopes()
            && (jumps >= 3 || graph.size() > 0.9 * targetSize)
            && graph.size() >= 0.9 * largest) {
          return true;
        }
        if (++jumps > JUMPS_WITHOUT_GAIN) {
          return meetsScopes();
        }
        if (!jumpBack(1 + draft.random.nextInt(2 << Math.min(jumps / 2, 10)))) {
          return false;
        }
      }
      if (Math.abs(graph.size() - reported) > 255) {
        report();
        reserve();
      }
    }
    return true;
  }

  /** By stages, so that a size that is never reached does not exhaust the memory. */
  private void reserve() {
    if (graph.size() > 0.9 * reserved && reserved < targetSize) {
      reserved = (int) Math.min(targetSize, 8L * reserved);
      graph.reserve(reserved);
    }
  }

  private void remember(long mark) {
    if (mark != marks.getLast()) {
      marks.add(mark);
    }
    if (marks.size() > 2 * REMEMBERED_STEPS) {
      while (marks.size() > REMEMBERED_STEPS) {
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

  private boolean apply(ModelChange move) {
    if (move instanceof ModelChange.AddChild add) {
      int child =
          blueprint.anatomy().children(add.containment()).contains(add.type())
              ? partners.create(add.type())
              : Graph.NONE;
      return child != Graph.NONE && draft.link(add.container(), add.containment(), child);
    } else if (move instanceof ModelChange.AddLink add) {
      draft.setSubject(add.source());
      return add.reference().isCross() && draft.link(add.source(), add.reference(), add.target());
    } else if (move instanceof ModelChange.AddNode add) {
      return blueprint.anatomy().placeable().contains(add.type())
          && partners.create(add.type()) != Graph.NONE;
    } else if (move instanceof ModelChange.RemoveLink remove) {
      return draft.unlink(remove.source(), remove.reference(), remove.target());
    } else if (move instanceof ModelChange.Relocate relocate) {
      return draft.detach(relocate.node())
          && draft.link(relocate.container(), relocate.containment(), relocate.node());
    } else if (move instanceof ModelChange.SetValues set) {
      return values.setAll(set.node(), set.attribute(), set.values());
    }
    return ((ModelChange.Together) move).moves().stream().allMatch(this::apply);
  }

  private boolean leavesRoomForScopes() {
    return graph.size() + blueprint.shortfall(graph) <= blueprint.size().upper();
  }

  private boolean meetsScopes() {
    return graph.size() >= blueprint.size().lower() && blueprint.shortfall(graph) == 0;
  }

  private Map<String, Long> resistance() {
    Map<String, Long> resistance = settler.resistance();
    for (TypeScopeBound scope : blueprint.problem().scopes()) {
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
