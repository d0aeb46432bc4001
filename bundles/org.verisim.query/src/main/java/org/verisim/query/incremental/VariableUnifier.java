package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.schema.TypeSet;

/**
 * The variables of a rule under construction, merged as equalities are found.
 *
 * <p>Source: union-find. Invariant: a group's slot holds the intersection of all that is asked of
 * its members. Cost: quadratic in the variables of one rule.
 */
final class VariableUnifier {
  private final IntList representatives = new IntList();
  private final List<QueryRule.Slot> slots = new ArrayList<>();
  private final Map<Object, Integer> constants = new HashMap<>();
  private boolean contradictory;

  int fresh() {
    representatives.add(slots.size());
    slots.add(new QueryRule.Slot(null, null));
    return slots.size() - 1;
  }

  int constant(Object value) {
    return constants.computeIfAbsent(
        value,
        unseen -> {
          int variable = fresh();
          slots.set(variable, new QueryRule.Slot(null, value));
          return variable;
        });
  }

  void restrict(int variable, @Nullable TypeSet domain) {
    narrow(find(variable), new QueryRule.Slot(domain, null));
  }

  void unify(int first, int second) {
    int kept = find(first);
    int merged = find(second);
    if (kept != merged) {
      representatives.set(merged, kept);
      narrow(kept, slots.get(merged));
    }
  }

  /** Whether some variable can hold nothing. */
  boolean isContradictory() {
    return contradictory;
  }

  /** One slot for each group of merged variables. */
  List<QueryRule.Slot> slots() {
    return IntStream.range(0, slots.size())
        .filter(variable -> find(variable) == variable)
        .mapToObj(slots::get)
        .toList();
  }

  /** The index of a variable's group in {@link #slots()}. */
  int number(int variable) {
    return (int) IntStream.range(0, find(variable)).filter(other -> find(other) == other).count();
  }

  private int find(int variable) {
    int found = variable;
    while (representatives.get(found) != found) {
      found = representatives.get(found);
    }
    return found;
  }

  private void narrow(int variable, QueryRule.Slot by) {
    QueryRule.Slot slot = slots.get(variable);
    TypeSet domain =
        slot.domain() == null
            ? by.domain()
            : by.domain() == null ? slot.domain() : slot.domain().intersect(by.domain());
    Object constant = slot.constant() == null ? by.constant() : slot.constant();
    contradictory |=
        (domain != null && (domain.isEmpty() || constant != null))
            || (by.constant() != null && !by.constant().equals(constant));
    slots.set(variable, new QueryRule.Slot(domain, constant));
  }
}
