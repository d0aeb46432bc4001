package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.query.incremental.RuleAtom;

/**
 * The ways to mend one violation, drawn by weight. A way that has failed is drawn less often.
 *
 * <p>A draw is one pass of weighted reservoir sampling (Chao 1982).
 */
final class RepairCandidates {
  /** Edits that may mend a violation. The caller undoes them if they do not. */
  interface Repair {
    /** Returns false if it could not be carried out. The attempt counts from 0. */
    boolean apply(int attempt);
  }

  private static final double AFTER_FAILURE = 0.4;

  private final List<Repair> repairs = new ArrayList<>(4);
  private double[] weights = new double[4];
  private final BitSet once = new BitSet();
  private final List<RuleAtom> revisited;
  private int refusals;

  /** Repairs that must end their match at one go. */
  RepairCandidates() {
    this(List.of());
  }

  /** Takes the atoms of a violation that is looked at again after each repair. */
  RepairCandidates(List<RuleAtom> revisited) {
    this.revisited = revisited;
  }

  /** An empty set for the same violation. */
  RepairCandidates others() {
    return new RepairCandidates(revisited);
  }

  /** Whether a repair may bring the aggregate just one step nearer to its goal. */
  boolean mayStopShort(RuleAtom.Aggregate aggregate) {
    return revisited.contains(aggregate);
  }

  /** A repair that makes random choices, and so is worth repeating. */
  void add(double weight, Repair repair) {
    if (repairs.size() == weights.length) {
      weights = Arrays.copyOf(weights, 2 * weights.length);
    }
    weights[repairs.size()] = weight;
    repairs.add(repair);
  }

  /** A repair that is worth repeating, unless it could not even be carried out. */
  void addUntilRefused(double weight, Repair repair) {
    int index = repairs.size();
    add(
        weight,
        attempt -> {
          boolean applied = repair.apply(attempt);
          weights[index] = applied ? weights[index] : 0;
          refusals += applied ? 0 : 1;
          return applied;
        });
  }

  /** A repair that does the same each time. */
  void addOnce(double weight, Repair repair) {
    once.set(repairs.size());
    add(weight, repair);
  }

  /** How many repairs were dropped because they could not be carried out, which cost little. */
  int refusals() {
    return refusals;
  }

  /** Null when none is left. */
  @Nullable Repair draw(SplittableRandom random) {
    int chosen = -1;
    double total = 0;
    for (int i = 0; i < repairs.size(); i++) {
      total += weights[i];
      if (weights[i] > 0 && (chosen < 0 || random.nextDouble() * total < weights[i])) {
        chosen = i;
      }
    }
    if (chosen < 0) {
      return null;
    }
    weights[chosen] *= once.get(chosen) ? 0 : AFTER_FAILURE;
    return repairs.get(chosen);
  }
}
