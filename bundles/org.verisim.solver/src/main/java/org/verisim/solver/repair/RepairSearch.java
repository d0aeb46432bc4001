package org.verisim.solver.repair;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.Constraint;
import org.verisim.query.incremental.CostlyPathException;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ViolationAgenda;
import org.verisim.solver.problem.SearchBudget.RepairBudget;

/**
 * Makes an edit and settles what it opens: containers, lower bounds and violations. Each repair is
 * such an edit in turn, so the search is depth first; a repair that has settled is kept. The method
 * is our own: local repair as in min-conflicts (Minton et al. 1992), with chronological
 * backtracking.
 *
 * <p>Invariant: a graph that is consistent before a step is so after it, and unchanged if the step
 * fails. Cost: bounded by a depth, and by a number of tries that grows only with the edits kept.
 */
public final class RepairSearch {
  private static final int NONE = -1;

  private final RepairBudget budget;
  private final DraftModel draft;
  private final Graph graph;
  private final ViolationAgenda agenda;
  private final LinkPartners partners;
  private final MatchRefuter refuter;
  private final Map<Object, long[]> resistance = new LinkedHashMap<>();
  private int depth;
  private long tries;
  private long stepMark;
  private int opened;

  /** The constraint that the present edit repairs. */
  private int mending = NONE;

  /** The limit of a search for a path, which adapts. */
  private double pathVisits;

  public RepairSearch(DraftModel draft, AttributeAssigner values, LinkPartners partners) {
    this.draft = draft;
    this.partners = partners;
    graph = draft.graph;
    budget = draft.budget.repair();
    pathVisits = budget.leastPathVisits();
    agenda = draft.agenda;
    refuter = new MatchRefuter(draft, values, partners);
  }

  /**
   * Makes one step, or changes nothing.
   *
   * @param stepEffort 0 for a step that the model can do without; above 1, it may remove earlier
   *     links
   */
  public boolean step(BooleanSupplier edit, BooleanSupplier acceptable, int stepEffort) {
    tries = 0;
    stepMark = graph.mark();
    draft.beginStep(stepEffort);

    return attempt(edit, acceptable);
  }

  /** How often each constraint or bound could not be met, by name. */
  public Map<String, Long> resistance() {
    Map<String, Long> named = new LinkedHashMap<>();
    resistance.forEach((cause, count) -> named.merge(describe(cause), count[0], Long::sum));
    return named;
  }

  private boolean attempt(BooleanSupplier edit, BooleanSupplier acceptable) {
    DraftModel.Checkpoint before = draft.checkpoint();

    tries++;
    draft.spend();
    depth++;
    boolean settled = edit.getAsBoolean() && settle(before) && acceptable.getAsBoolean();
    depth--;
    if (settled) {
      draft.markSettled(before);
    } else {
      draft.rollBack(before);
    }
    return settled;
  }

  /** Violations that additions cannot mend come first, so that a doomed edit costs little. */
  private boolean settle(DraftModel.Checkpoint since) {
    int entries = agenda.size();
    int unchecked = draft.unchecked.size();
    opened = depth == 1 ? unchecked : opened;
    for (int entry = since.entries(); entry < entries; entry++) {
      QueryRule rule = agenda.rule(entry);
      if (rule.isMonotone() && !rule.hasPath() && !mend(entry)) {
        return false;
      }
    }
    for (int entry = since.entries(); entry < entries; entry++) {
      QueryRule rule = agenda.rule(entry);
      if (rule.isMonotone() && rule.hasPath() && !mendPath(entry)) {
        return false;
      }
    }
    for (int i = since.unchecked(); i < unchecked; i++) {
      if (!complete(draft.unchecked.get(i))) {
        return false;
      }
    }
    // A repair's side effects come before whatever is left of its own work.
    int own = mending;
    return mendObligations(since.entries(), entries, own, false)
        && (own == NONE || mendObligations(since.entries(), entries, own, true));
  }

  private boolean mendObligations(int from, int to, int constraint, boolean ofIt) {
    for (int entry = from; entry < to; entry++) {
      if (!agenda.rule(entry).isMonotone()
          && (agenda.constraint(entry) == constraint) == ofIt
          && !mend(entry)) {
        return false;
      }
    }
    return true;
  }

  /**
   * An edit that only a long search could clear is dropped for another, unless growth has stalled.
   */
  private boolean mendPath(int entry) {
    if (draft.isBold()) {
      return mend(entry);
    }
    try {
      RuleMatch violation = agenda.violation(entry, (long) pathVisits);
      pathVisits = Math.max(budget.leastPathVisits(), pathVisits * budget.afterCheapPath());
      return violation == null || mend(entry);
    } catch (CostlyPathException costly) {
      pathVisits *= budget.afterCostlyPath();
      return false;
    }
  }

  private boolean complete(int node) {
    draft.spend();
    if (!graph.exists(node)) {
      return true;
    }
    int housingTries =
        depth <= budget.shallowDepth() ? budget.shallowHousingTries() : budget.deepHousingTries();
    if (node != draft.root()
        && graph.container(node) == Graph.NONE
        && !fillGap(attempt -> partners.house(node, attempt), housingTries)) {
      return blame(graph.typeOf(node));
    }
    List<Reference> required = draft.analysis.required(graph.typeOf(node));
    for (int i = 0; i < required.size(); i++) {
      Reference reference = required.get(i);
      TypeSet allowed = draft.analysis.targets(reference);
      while (graph.degree(node, reference) + graph.externals(node, reference).size()
          < reference.bounds().lower()) {
        if (!fillGap(
            attempt -> partners.link(node, reference, allowed, any -> 0, attempt) != Graph.NONE,
            Integer.MAX_VALUE)) {
          return blame(reference);
        }
      }
    }
    return true;
  }

  /** The link that fills a gap must stand its own consequences; later repairs may revise it. */
  private boolean fillGap(RepairCandidates.Repair repair, int mostTries) {
    for (int i = 0; i < mostTries && mayTry(i); i++) {
      int attempt = i;
      int decided = draft.decisionCount();
      if (attempt(() -> repair.apply(attempt), () -> true)) {
        if (draft.decisionCount() == decided + 1) {
          draft.leaveRevisable();
        }
        return true;
      }
    }
    return false;
  }

  private boolean mend(int entry) {
    for (RuleMatch violation = agenda.violation(entry);
        violation != null;
        violation = agenda.violation(entry)) {
      draft.spend();
      if (!repair(entry, violation)) {
        return blame(draft.compiled.problem().constraints().get(agenda.constraint(entry)));
      }
    }
    return true;
  }

  private boolean repair(int entry, RuleMatch violation) {
    RepairCandidates repairs = refuter.repairs(violation);
    for (int i = 0; mayTry(i - repairs.refusals()); i++) {
      RepairCandidates.Repair repair = repairs.draw(draft.random);
      if (repair == null) {
        return false;
      }
      int attempt = i;
      // Edits that mend nothing must not earn further tries.
      int outer = mending;
      mending = agenda.constraint(entry);
      boolean repaired = attempt(() -> repair.apply(attempt), () -> !persists(entry, violation));
      mending = outer;
      if (repaired) {
        return true;
      }
    }
    return false;
  }

  private boolean persists(int entry, RuleMatch violation) {
    RuleMatch present = agenda.violation(entry);
    return present != null && present.sameAs(violation);
  }

  private boolean mayTry(int attempt) {
    int effort = draft.effort();
    int breadth =
        depth <= 1
            ? budget.topBreadth() + budget.topBreadthPerEffort() * effort
            : depth <= budget.shallowDepth() ? budget.shallowBreadth() : budget.deepBreadth();
    // Edits that go round in circles must not pay for themselves for ever.
    long edits =
        Math.min(
            graph.mark() - stepMark,
            (long) budget.mostEditsPerNode() * (1 + Math.max(opened, draft.newNodes())));
    long earned = edits + (long) budget.triesPerNewNode() * draft.newNodes();
    return attempt < breadth
        && depth < (effort == 0 ? budget.deepestIfOptional() : budget.deepest())
        && tries < budget.baseTries() + (long) budget.triesPerEffort() * effort + earned;
  }

  private boolean blame(Object cause) {
    resistance.computeIfAbsent(cause, unseen -> new long[1])[0]++;
    return false;
  }

  private static String describe(Object cause) {
    if (cause instanceof Reference reference) {
      return "the lower bound of " + reference;
    }
    return cause instanceof Constraint constraint ? constraint.name() : "a container for " + cause;
  }
}
