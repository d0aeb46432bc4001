package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import kodkod.engine.bool.BooleanValue;
import org.verisim.base.IntList;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/**
 * A random model for the search to start from: a size, classes, containers, values and a few links.
 * The search keeps what it can of it, so that each seed gives another model.
 *
 * <p>Source: our own. Invariant: hints change which model is found, never whether one exists. Cost:
 * linear in the universe's variables.
 */
final class PhaseHints {
  private final SlotUniverse universe;
  private final SplittableRandom random;
  private final IntList literals = new IntList();

  private PhaseHints(SlotUniverse universe, SplittableRandom random) {
    this.universe = universe;
    this.random = random;
  }

  /** The literals to try first, for a model of at least that size. */
  static int[] draw(SlotUniverse universe, int leastSize, SplittableRandom random) {
    PhaseHints hints = new PhaseHints(universe, random);
    int size = random.nextInt(Math.max(1, Math.min(leastSize, universe.size)), universe.size + 1);
    for (int slot = 0; slot < universe.size; slot++) {
      hints.place(slot, slot < size);
    }
    for (int slot = 0; slot < universe.size; slot++) {
      hints.furnish(slot);
    }
    return hints.literals.toArray();
  }

  private void place(int slot, boolean used) {
    List<BooleanValue> classes = new ArrayList<>();
    universe
        .classesOf(slot)
        .forEach(
            (type, has) ->
                classes.add(
                    type.isBuiltIn() && slot > 0 && random.nextInt(8) > 0
                        ? BooleanCircuit.FALSE
                        : has));
    List<BooleanValue> holdings = new ArrayList<>();
    for (int container = 0; container < slot; container++) {
      holdings.addAll(universe.holdings(container, slot));
    }
    // Only one of each can hold, so these are orders of preference.
    add(classes, used ? classes.size() : 0);
    add(holdings, used ? holdings.size() : 0);
  }

  private void furnish(int slot) {
    for (Attribute attribute : universe.attributes()) {
      Collection<BooleanValue> values = universe.values(slot, attribute).values();
      boolean many = attribute.bounds().isMany();
      add(
          values,
          many
              ? random.nextInt(3)
              : attribute.isDistinct() || random.nextInt(5) > 0 ? values.size() : 0);
    }
    for (Reference reference : universe.relations()) {
      if (reference.isCross()) {
        add(universe.targets(slot, reference), random.nextInt(reference.bounds().isMany() ? 4 : 3));
      }
    }
  }

  /** Adds the open ones among the facts in random order: so many as true, and the rest as false. */
  private void add(Collection<BooleanValue> facts, int wanted) {
    List<BooleanValue> open = new ArrayList<>(facts);
    open.removeIf(fact -> fact.equals(BooleanCircuit.TRUE) || fact.equals(BooleanCircuit.FALSE));
    for (int i = 0; i < open.size(); i++) {
      Collections.swap(open, i, random.nextInt(i, open.size()));
      literals.add(universe.circuit.literal(open.get(i)) * (i < wanted ? 1 : -1));
    }
  }
}
