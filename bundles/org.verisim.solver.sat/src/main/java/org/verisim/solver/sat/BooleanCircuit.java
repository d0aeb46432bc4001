package org.verisim.solver.sat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import kodkod.engine.bool.BooleanAccumulator;
import kodkod.engine.bool.BooleanConstant;
import kodkod.engine.bool.BooleanFactory;
import kodkod.engine.bool.BooleanFormula;
import kodkod.engine.bool.BooleanValue;
import kodkod.engine.bool.Operator;
import kodkod.engine.config.Options;
import org.verisim.base.IntList;
import org.verisim.base.Progress;

/**
 * Builds formulas as Kodkod's compact Boolean circuits, which share equal gates, and turns the
 * required ones into clauses, defining each gate only in the direction that is needed (Plaisted and
 * Greenbaum 1986). Once built it is only read, by any number of threads.
 *
 * <p>Source: Kodkod (Torlak and Jackson 2007). Invariant: the clauses are satisfiable exactly when
 * the required formulas are. Cost: linear in the gates.
 */
final class BooleanCircuit {
  static final BooleanValue TRUE = BooleanConstant.TRUE;
  static final BooleanValue FALSE = BooleanConstant.FALSE;

  /** The SAT variable that is always true. */
  private static final int TRUTH = 1;

  private static final int VARIABLES_PER_BATCH = 1024;

  private final BooleanFactory factory;
  private final Progress progress;

  /** Each clause's literals, then 0. */
  private final IntList clauses = new IntList();

  private final IntList numbersByLabel = new IntList();
  private final BitSet defined = new BitSet();
  private int numbers = TRUTH;
  private int nextVariable;
  private int variablesLeft;
  private long budget;
  private int steps;

  BooleanCircuit(Progress progress) {
    this.progress = progress;
    Options options = new Options();
    options.setSharing(2);
    // With no variable at all, Kodkod would hand out one factory to all threads.
    factory = BooleanFactory.factory(1, options);
    clauses.add(TRUTH);
    clauses.add(0);
  }

  /** From now on, so many more operations may be asked for. */
  void allow(long operations) {
    budget = operations;
  }

  /** Counts one operation. */
  void spend() {
    if (--budget < 0) {
      throw new TooHardException();
    }
    poll();
  }

  /** Counts work of any kind, whether or not the budget pays for it. */
  private void poll() {
    if ((steps++ & 0xFFF) == 0) {
      progress.checkCancelled();
    }
  }

  BooleanValue variable() {
    poll();
    if (variablesLeft == 0) {
      factory.addVariables(VARIABLES_PER_BATCH);
      variablesLeft = VARIABLES_PER_BATCH;
      nextVariable = factory.maxVariable() - VARIABLES_PER_BATCH + 1;
    }
    variablesLeft--;
    BooleanValue variable = factory.variable(nextVariable++);
    number(variable.label());
    return variable;
  }

  static BooleanValue constant(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  BooleanValue not(BooleanValue value) {
    return factory.not(value);
  }

  BooleanValue and(BooleanValue left, BooleanValue right) {
    spend();
    return factory.and(left, right);
  }

  BooleanValue or(BooleanValue left, BooleanValue right) {
    spend();
    return factory.or(left, right);
  }

  BooleanValue any(Collection<BooleanValue> values) {
    BooleanAccumulator gate = BooleanAccumulator.treeGate(Operator.OR);
    for (BooleanValue value : values) {
      poll();
      gate.add(value);
    }
    return factory.accumulate(gate);
  }

  /** For each count from 0 to the limit, that at least so many hold (a sequential counter). */
  BooleanValue[] counter(Collection<BooleanValue> values, int limit) {
    BooleanValue[] atLeast = new BooleanValue[limit + 1];
    Arrays.fill(atLeast, FALSE);
    atLeast[0] = TRUE;
    int seen = 0;
    for (BooleanValue value : values) {
      for (int count = value.equals(FALSE) ? 0 : Math.min(++seen, limit); count > 0; count--) {
        atLeast[count] = or(atLeast[count], and(atLeast[count - 1], value));
      }
    }
    return atLeast;
  }

  BooleanValue atLeast(long count, Collection<BooleanValue> values) {
    if (count <= 0 || count > values.size()) {
      return constant(count <= 0);
    }
    return count == 1 ? any(values) : counter(values, (int) count)[(int) count];
  }

  BooleanValue atMost(long count, Collection<BooleanValue> values) {
    return not(atLeast(count + 1, values));
  }

  /** Demands that the consequence holds wherever the condition does. */
  void imply(BooleanValue condition, BooleanValue consequence) {
    require(not(condition), consequence);
  }

  /** Demands that one of the alternatives holds. */
  void require(BooleanValue... alternatives) {
    if (Arrays.asList(alternatives).contains(TRUE)) {
      return;
    }
    Deque<BooleanValue> undefined = new ArrayDeque<>();
    addClause(Arrays.asList(alternatives), undefined);
    while (!undefined.isEmpty()) {
      define(undefined.pop(), undefined);
    }
  }

  /** The SAT literal of a constant, or of a variable or its negation. */
  int literal(BooleanValue value) {
    if (value instanceof BooleanConstant constant) {
      return constant.booleanValue() ? TRUTH : -TRUTH;
    }
    return Integer.signum(value.label()) * numbersByLabel.get(Math.abs(value.label()));
  }

  int variableCount() {
    return numbers;
  }

  IntList clauses() {
    return clauses;
  }

  /** Adds the clauses by which a gate, or a negated one, implies what it says of its inputs. */
  private void define(BooleanValue value, Deque<BooleanValue> undefined) {
    boolean positive = value.label() > 0;
    BooleanFormula gate = (BooleanFormula) (positive ? value : not(value));
    List<BooleanValue> inputs = new ArrayList<>();
    gate.forEach(input -> inputs.add(positive ? input : not(input)));
    List<List<BooleanValue>> bodies =
        gate.op().equals(Operator.AND) == positive
            ? inputs.stream().map(List::of).toList()
            : List.of(inputs);
    for (List<BooleanValue> body : bodies) {
      clauses.add(-literal(value));
      addClause(body, undefined);
    }
  }

  private void addClause(List<BooleanValue> alternatives, Deque<BooleanValue> undefined) {
    for (BooleanValue value : alternatives) {
      poll();
      if (value instanceof BooleanFormula) {
        int label = Math.abs(value.label());
        number(label);
        int side = 2 * label + (value.label() > 0 ? 0 : 1);
        BooleanValue plain = value.label() > 0 ? value : not(value);
        if (!plain.op().equals(Operator.VAR) && !defined.get(side)) {
          defined.set(side);
          undefined.push(value);
        }
      }
      clauses.add(literal(value));
    }
    clauses.add(0);
  }

  private void number(int label) {
    while (numbersByLabel.size() <= label) {
      numbersByLabel.add(0);
    }
    if (numbersByLabel.get(label) == 0) {
      numbersByLabel.set(label, ++numbers);
    }
  }
}
