package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.GraphListener;
import org.verisim.graph.schema.Attribute;
import org.verisim.solver.problem.SearchBudget.ValueBudget;
import org.verisim.solver.problem.ValueSource;

/** Gives attributes their values, keeping bounds, identifiers and the start model's own values. */
public final class AttributeAssigner implements GraphListener {

  private final ValueBudget budget;
  private final DraftModel draft;
  private final Graph graph;
  private final ValueSource source;
  private final Attribute[][] usable;
  private final Set<String> identifiers = new HashSet<>();
  private int serial;

  public AttributeAssigner(DraftModel draft, ValueSource source) {
    this.draft = draft;
    this.source = source;
    graph = draft.graph;
    budget = draft.budget.values();
    usable =
        graph.schema().types().stream()
            .map(
                type ->
                    type.attributes().stream()
                        .filter(draft.analysis::isUsable)
                        .toArray(Attribute[]::new))
            .toArray(Attribute[][]::new);
    if (graph.schema().attributes().stream().anyMatch(Attribute::isIdentifier)) {
      graph.addListener(this);
      for (int node = 0; node < graph.size(); node++) {
        if (graph.exists(node)) {
          for (Attribute attribute : graph.typeOf(node).attributes()) {
            valuesChanged(node, attribute);
          }
        }
      }
    }
  }

  /**
   * Passes over the serial numbers that the values of a finished model are likely to have used up.
   */
  public void skipUsedSerials() {
    long used = 0;
    for (Attribute attribute : graph.schema().attributes()) {
      used += attribute.isDistinct() ? graph.count(attribute.owner()) : 0;
    }
    serial = (int) Math.min(2 * used, Integer.MAX_VALUE / 2);
  }

  /** Fills the attributes of a new node. */
  boolean fillNew(int node, RepairAdvice advice) {
    for (Attribute attribute : usable[graph.typeOf(node).id()]) {
      Object proposed =
          attribute.isDistinct() && !attribute.bounds().isMany()
              ? source.unique(graph.typeOf(node), attribute, serial++, draft.random)
              : advice.proposeValue(node, attribute);
      if (proposed != null && !attribute.bounds().isMany() && !attribute.isIdentifier()) {
        graph.setValue(node, attribute, proposed);
      } else if (!complete(
          node,
          attribute,
          proposed == null
              ? List.of()
              : Graph.isSeveral(proposed) ? (List<?>) proposed : List.of(proposed))) {
        return false;
      }
    }
    return true;
  }

  /** Fills the required attributes that a node of the start model lacks. */
  public boolean fillGiven(int node) {
    draft.spend();
    for (Attribute attribute : usable[graph.typeOf(node).id()]) {
      List<?> present = graph.values(node, attribute);
      if (present.size() < attribute.bounds().lower() && !complete(node, attribute, present)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the value could join the attribute's present ones, or replace one of them. */
  boolean admits(int node, Attribute attribute, Object value) {
    return attribute.type().allows(value)
        && !isTaken(attribute, value)
        && !graph.values(node, attribute).contains(value);
  }

  /** Makes the attribute have the value, in place of another if it is full. */
  boolean put(int node, Attribute attribute, Object value) {
    int count = graph.values(node, attribute).size();
    return replace(
        node,
        attribute,
        count < attribute.bounds().upper() ? count : draft.random.nextInt(count),
        value);
  }

  /** Replaces the value at a position, or appends one after the last. */
  boolean replace(int node, Attribute attribute, int position, Object value) {
    if (!draft.isChangeable(node, attribute) || !admits(node, attribute, value)) {
      return false;
    }
    List<Object> all = new ArrayList<>(graph.values(node, attribute));
    if (position < all.size()) {
      all.set(position, value);
    } else {
      all.add(value);
    }
    graph.setValues(node, attribute, all);
    return true;
  }

  /** Replaces all values, if they are allowed. */
  public boolean setAll(int node, Attribute attribute, List<?> all) {
    if (!draft.isChangeable(node, attribute) || !attribute.bounds().contains(all.size())) {
      return false;
    }
    graph.setValue(node, attribute, null);
    return all.stream().allMatch(attribute.type()::allows) && complete(node, attribute, all);
  }

  @Nullable Object plausible(int node, Attribute attribute) {
    return source.plausible(graph.typeOf(node), attribute, draft.random);
  }

  /** A value that the model has probably not seen. */
  @Nullable Object novel(int node, Attribute attribute) {
    return source.unique(graph.typeOf(node), attribute, serial++, draft.random);
  }

  /** Sets the proposed values that are free, and further ones up to the lower bound. */
  private boolean complete(int node, Attribute attribute, List<?> proposed) {
    List<Object> all = new ArrayList<>();
    proposed.stream().filter(value -> !isTaken(attribute, value)).forEach(all::add);
    Set<Object> present = new HashSet<>(all);
    int needed = Math.max(attribute.bounds().lower(), proposed.size());
    for (int tries = budget.fillTries() + needed; all.size() < needed && tries > 0; tries--) {
      draft.spend();
      Object value =
          attribute.isIdentifier() || tries < budget.fillTries()
              ? novel(node, attribute)
              : plausible(node, attribute);
      if (value != null && !isTaken(attribute, value) && present.add(value)) {
        all.add(value);
      }
    }
    if (!all.isEmpty()) {
      graph.setValues(node, attribute, all);
    }
    return all.size() >= attribute.bounds().lower()
        || (attribute.defaultValue() != null && !attribute.isIdentifier());
  }

  private boolean isTaken(Attribute attribute, Object value) {
    return attribute.isIdentifier() && identifiers.contains(value.toString());
  }

  @Override
  public void valuesChanging(int node, Attribute attribute) {
    if (attribute.isIdentifier() && graph.isSet(node, attribute)) {
      graph.values(node, attribute).forEach(value -> identifiers.remove(value.toString()));
    }
  }

  @Override
  public void valuesChanged(int node, Attribute attribute) {
    if (attribute.isIdentifier() && graph.isSet(node, attribute)) {
      graph.values(node, attribute).forEach(value -> identifiers.add(value.toString()));
    }
  }
}
