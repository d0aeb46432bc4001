package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.verisim.query.Aggregator;
import org.verisim.query.incremental.CompiledQuery;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.solver.problem.SearchBudget.ValueBudget;
import org.verisim.solver.values.LearnedConditions;
import org.verisim.solver.values.ModelQuantity;
import org.verisim.solver.values.NumberSearch;
import org.verisim.solver.values.QuantityTracer;
import org.verisim.solver.values.ValueAtomVisitor;
import org.verisim.solver.values.ValueCondition;

/**
 * Turns a condition on values by changing one of the quantities that it is computed from.
 *
 * <p>Our own method. A repair changes one cell, one group of tied numbers, or the matches of one
 * aggregate, and costs that search; whether the violation is gone is for the caller to see.
 */
final class ValueRepair {
  // The weights prefer a new node's values, on which nothing else rests yet.
  private static final double OF_NEW_NODE = 12;
  private static final double OF_OLD_NODE = 1;
  private static final double OF_TALLY = 6;
  private static final double LAST_RESORT = 1e-6;

  private final ValueBudget budget;
  private final DraftModel draft;
  private final QueryEngine engine;

  private final MatchRefuter refuter;
  private final ValueChange cells;

  ValueRepair(DraftModel draft, AttributeAssigner values, MatchRefuter refuter) {
    this.draft = draft;

    this.refuter = refuter;
    engine = draft.engine;
    budget = draft.budget.values();
    cells = new ValueChange(draft, values);
  }

  /** Adds the repairs that would make an atom over values false. */
  void collect(RuleMatch match, RuleAtom atom, RepairCandidates repairs) {

    collect(
        new QuantityTracer(engine, draft.random, budget).condition(match, atom, false), repairs);
    // Each tracing goes through one match of an aggregate, chosen at random.
    if (match.rule().atoms().stream()
        .anyMatch(other -> other instanceof RuleAtom.Aggregate || other instanceof RuleAtom.Call)) {
      repairs.add(OF_OLD_NODE, attempt -> turn(match, atom, false, repairs.others(), attempt));
    }
  }

  /** The same for an atom that computes a variable, if the match depends on the very value. */
  void collectIfPinned(RuleMatch match, RuleAtom atom, int result, RepairCandidates repairs) {
    if (isPinned(match.rule(), atom, result)) {
      collect(match, atom, repairs);
    }
  }

  /** Makes an atom over values true, given the other bindings. */
  boolean enforce(RuleMatch sofar, RuleAtom atom, int attempt) {
    return turn(sofar, atom, true, new RepairCandidates(), attempt);
  }

  private boolean turn(
      RuleMatch match, RuleAtom atom, boolean wanted, RepairCandidates repairs, int attempt) {
    collect(
        new QuantityTracer(engine, draft.random, budget).condition(match, atom, wanted), repairs);
    RepairCandidates.Repair repair = repairs.draw(draft.random);
    return repair != null && repair.apply(attempt);
  }

  private static boolean isPinned(QueryRule rule, RuleAtom source, int variable) {
    JoinsOn joins = new JoinsOn(variable);
    return rule.isConstant(variable)
        || (rule.parameters().contains(variable) && rule.atoms().size() == 1)
        || rule.atoms().stream().anyMatch(other -> !other.equals(source) && other.accept(joins));
  }

  /** Whether an atom needs the very value of a variable, as opposed to testing it. */
  private record JoinsOn(int variable) implements ValueAtomVisitor<Boolean> {
    @Override
    public Boolean visitOther(RuleAtom atom) {
      return atom.variables().contains(variable);
    }

    @Override
    public Boolean visit(RuleAtom.Value has) {
      return visitOther(has);
    }

    @Override
    public Boolean visit(RuleAtom.Aggregate fold) {
      return visitOther(fold);
    }

    @Override
    public Boolean visit(RuleAtom.Eval eval) {
      return eval.result() == variable;
    }

    @Override
    public Boolean visit(RuleAtom.Distinct pair) {
      return false;
    }

    @Override
    public Boolean visit(RuleAtom.Check check) {
      return false;
    }
  }

  private void collect(ValueCondition condition, RepairCandidates repairs) {
    List<ModelQuantity.Cell> free = new ArrayList<>();
    for (ModelQuantity quantity : condition.quantities().values()) {
      if (quantity instanceof ModelQuantity.Cell cell && cells.isFreeNumber(cell)) {
        free.add(cell);
      }
    }
    // One value at a time is far cheaper, and for inequalities nearly always enough.
    if (!free.isEmpty() && (draft.isBold() || (free.size() > 1 && condition.fixesValue()))) {
      repairs.addOnce(LAST_RESORT, attempt -> cells.changeTogether(free.get(0), condition));
    }
    for (ModelQuantity quantity : condition.quantities().values()) {
      if (quantity instanceof ModelQuantity.Tally tally) {
        repairs.add(
            OF_TALLY,
            attempt -> recount(tally, condition, repairs.mayStopShort(tally.atom()), attempt));
      } else if (quantity instanceof ModelQuantity.Cell cell
          && draft.isChangeable(cell.node(), cell.attribute())) {
        if (draft.isPliable(cell.node())) {
          repairs.addUntilRefused(OF_NEW_NODE, attempt -> cells.change(cell, condition));
        } else if (condition.fixesValue() || mayDisturbOldValues()) {
          repairs.addOnce(OF_OLD_NODE, attempt -> cells.change(cell, condition));
        }
      }
    }
  }

  /**
   * Pushing one inequality after another can go on through the whole model; another link is
   * cheaper.
   */
  private boolean mayDisturbOldValues() {
    int disturbed = 0;
    for (LearnedConditions.MetCondition met : draft.learned.latest()) {
      disturbed += draft.isPliable(met.changed().node()) || met.condition().fixesValue() ? 0 : 1;
    }
    return !draft.isChoosy()
        && disturbed <= budget.disturbedPerEffort() * draft.effort() * draft.effort();
  }

  /** Adds or ends matches of an aggregate until the condition is met. */
  private boolean recount(
      ModelQuantity.Tally tally, ValueCondition condition, boolean mayStopShort, int attempt) {
    CompiledQuery query = tally.atom().query();
    boolean counts = tally.atom().aggregator() == Aggregator.COUNT;
    Predicate<Object> meets =
        value -> condition.isMetWith(tally, value, engine) && !(counts && (Long) value < 0);
    Object present = tally.read(engine);
    Object goal =
        present instanceof Number
            ? new NumberSearch(
                    engine,
                    draft.random,
                    budget,
                    tally,
                    List.of(condition),
                    present instanceof Long)
                .nearest(meets)
            : null;
    if (goal == null) {
      return false;
    }
    double distance = ((Number) goal).doubleValue() - ((Number) present).doubleValue();
    boolean sums = counts || tally.atom().aggregator() == Aggregator.SUM;
    boolean adds = sums ? distance > 0 : draft.random.nextBoolean();
    // Each of a few matches is settled before the next, so that one bad choice does not undo all.
    boolean stepwise = mayStopShort && Math.abs(distance) <= budget.fewMatches();
    int idle = 0;
    for (Object before = present; !meets.test(before); ) {
      draft.progress.checkCancelled();
      if (!(adds
          ? refuter.witnesses().build(query, tally.arguments(), true, attempt)
          : endOne(query, tally.arguments(), attempt))) {
        return false;
      }
      Object after = tally.read(engine);
      double left = ((Number) goal).doubleValue() - ((Number) after).doubleValue();
      idle = Math.abs(left) < Math.abs(distance) ? 0 : idle + 1;
      if (!counts || idle > budget.idleEdits() || (idle == 0 && stepwise)) {
        return !after.equals(present);
      }
      distance = Math.abs(left) < Math.abs(distance) ? left : distance;
      before = after;
    }
    return true;
  }

  private boolean endOne(CompiledQuery query, int[] arguments, int attempt) {
    List<RuleMatch> matches = engine.matches(query, arguments, budget.sampledMatches());
    return !matches.isEmpty()
        && refuter.refute(matches.get(draft.random.nextInt(matches.size())), attempt);
  }
}
