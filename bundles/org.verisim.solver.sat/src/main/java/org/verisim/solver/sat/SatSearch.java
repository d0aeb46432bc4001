package org.verisim.solver.sat;

import java.util.HashSet;
import java.util.Set;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.verisim.base.IntList;
import org.verisim.base.Progress;

/**
 * SAT4J on one circuit's clauses, for one thread. Effort is counted in conflicts, not in time.
 *
 * <p>Source: conflict-driven clause learning, in SAT4J's Glucose. Invariant: the same clauses,
 * hints and calls give the same answers. Cost: bounded by the conflicts allowed.
 */
final class SatSearch {
  enum Answer {
    SATISFIABLE,
    UNSATISFIABLE,
    UNDECIDED
  }

  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private final HintedOrder order = new HintedOrder();
  private final Progress progress;
  private boolean contradictory;

  SatSearch(BooleanCircuit circuit, Progress progress) {
    this.progress = progress;
    solver.setOrder(order);
    solver.setSearchListener(new Canceller(progress));
    solver.newVar(circuit.variableCount());
    for (int variable = 1; variable <= circuit.variableCount(); variable++) {
      if ((variable & 0xFFFF) == 0) {
        progress.checkCancelled();
      }
      solver.registerLiteral(variable);
    }
    IntList clauses = circuit.clauses();
    VecInt clause = new VecInt();
    for (int i = 0; i < clauses.size(); i++) {
      if ((i & 0xFFFF) == 0) {
        progress.checkCancelled();
      }
      if (clauses.get(i) == 0) {
        add(clause);
        clause.clear();
      } else {
        clause.push(clauses.get(i));
      }
    }
  }

  /** Makes the search try these literals first, in this order. */
  void prefer(int[] literals) {
    order.hints = literals;
  }

  void require(int... alternatives) {
    add(new VecInt(alternatives.clone()));
  }

  Answer solve(int[] assumptions, int conflicts) {
    progress.checkCancelled();
    if (contradictory) {
      return Answer.UNSATISFIABLE;
    }
    solver.setTimeoutOnConflicts(conflicts);
    try {
      return solver.isSatisfiable(new VecInt(assumptions.clone()))
          ? Answer.SATISFIABLE
          : Answer.UNSATISFIABLE;
    } catch (TimeoutException e) {
      return Answer.UNDECIDED;
    } finally {
      // Otherwise this call's count of conflicts would end a later one.
      solver.expireTimeout();
    }
  }

  /** Whether the literal is true in the solution just found. */
  boolean holds(int literal) {
    return solver.model(Math.abs(literal)) == literal > 0;
  }

  /** The variables of the assumptions that the last refutation used. A hint, to be confirmed. */
  Set<Integer> blamed() {
    Set<Integer> variables = new HashSet<>();
    IVecInt explanation = contradictory ? null : solver.unsatExplanation();
    for (int i = 0; explanation != null && i < explanation.size(); i++) {
      variables.add(Math.abs(explanation.get(i)));
    }
    return variables;
  }

  private void add(IVecInt clause) {
    try {
      solver.addClause(clause);
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  /** The usual activity order, started from the hints instead of from nothing. */
  private static final class HintedOrder extends VarOrderHeap {
    private static final long serialVersionUID = 1L;

    private int[] hints = new int[0];

    HintedOrder() {
      super(new RSATPhaseSelectionStrategy());
    }

    @Override
    public void init() {
      super.init();
      for (int i = 0; i < hints.length; i++) {
        int variable = Math.abs(hints[i]);
        if (activity[variable] == 0) {
          phaseStrategy.init(variable, LiteralsUtils.toInternal(hints[i]));
          // Below the weight of one conflict, so that what the search learns soon takes over.
          activity[variable] = 1 - (double) i / hints.length;
          heap.increase(variable);
        }
      }
    }
  }

  private static final class Canceller extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    private final transient Progress progress;
    private int loops;

    Canceller(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void beginLoop() {
      if ((loops++ & 0x1F) == 0) {
        progress.checkCancelled();
      }
    }
  }
}
