package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.solver.problem.SearchBudget.ValueBudget;
import org.verisim.solver.values.AttributeLimits;
import org.verisim.solver.values.GroupSearch;
import org.verisim.solver.values.LearnedConditions;
import org.verisim.solver.values.ModelQuantity;
import org.verisim.solver.values.NumberSearch;
import org.verisim.solver.values.TextSearch;
import org.verisim.solver.values.ValueCondition;

/**
 * Gives a cell a value that meets a new condition, and all that the step has learned about it.
 *
 * <p>Our own method: plausible values first, then the search for the kind of value. A value is only
 * set once it has passed every condition, which bounds the cost by their number.
 */
final class ValueChange {

  private final ValueBudget budget;
  private final DraftModel draft;
  private final QueryEngine engine;
  private final AttributeAssigner values;
  private final AttributeLimits limits;

  ValueChange(DraftModel draft, AttributeAssigner values) {
    this.draft = draft;
    this.values = values;
    engine = draft.engine;
    budget = draft.budget.values();
    limits = draft.compiled.limits();
  }

  boolean change(ModelQuantity.Cell cell, ValueCondition condition) {
    draft.learned.add(condition, cell);
    List<ValueCondition> conditions = conditionsOn(cell);
    conditions.replaceAll(each -> each.snapshot(engine));
    Object value =
        search(
            cell,
            conditions,
            candidate ->
                meetsAll(cell, candidate, conditions)
                    && values.admits(cell.node(), cell.attribute(), candidate));
    return value != null && put(cell, value);
  }

  private boolean put(ModelQuantity.Cell cell, Object value) {
    return values.replace(cell.node(), cell.attribute(), cell.position(), value);
  }

  /**
   * Changes at once all the free numbers that the learned conditions tie to the cell, if there are
   * others.
   */
  boolean changeTogether(ModelQuantity.Cell first, ValueCondition newest) {
    draft.learned.add(newest, first);
    List<ModelQuantity.Cell> cells = new ArrayList<>(List.of(first));
    Set<ValueCondition> conditions = new LinkedHashSet<>();
    for (int i = 0; i < cells.size(); i++) {
      draft.spend();
      for (ValueCondition condition : conditionsOn(cells.get(i))) {
        conditions.add(condition);
        for (ModelQuantity other : condition.quantities().values()) {
          if (other instanceof ModelQuantity.Cell cell
              && isFreeNumber(cell)
              && !cells.contains(cell)) {
            cells.add(cell);
          }
        }
      }
    }
    List<Object> found =
        cells.size() > 1
            ? GroupSearch.solve(
                engine, draft.random, budget, draft.progress, cells, List.copyOf(conditions))
            : List.of();
    return !found.isEmpty()
        && IntStream.range(0, cells.size())
            .allMatch(
                i ->
                    found.get(i).equals(cells.get(i).read(engine))
                        || put(cells.get(i), found.get(i)));
  }

  boolean isFreeNumber(ModelQuantity.Cell cell) {
    DataType type = cell.attribute().type();
    return type.kind().isNumeric()
        && type.choices().isEmpty()
        && draft.isPliable(cell.node())
        && draft.isChangeable(cell.node(), cell.attribute());
  }

  private List<ValueCondition> conditionsOn(ModelQuantity.Cell cell) {
    List<ValueCondition> conditions = limits.standing(cell, draft.graph.typeOf(cell.node()));
    for (LearnedConditions.MetCondition met : draft.learned.latest()) {
      if (met.condition().quantities().containsValue(cell)) {
        conditions.add(met.condition());
      }
    }
    return conditions;
  }

  private boolean meetsAll(ModelQuantity quantity, Object value, List<ValueCondition> conditions) {
    draft.spend();
    for (int i = conditions.size() - 1; i >= 0; i--) {
      if (!conditions.get(i).isMetWith(quantity, value, engine)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object search(
      ModelQuantity.Cell cell, List<ValueCondition> conditions, Predicate<Object> test) {
    Attribute attribute = cell.attribute();
    DataType type = attribute.type();
    if (!type.choices().isEmpty()) {
      List<Object> fitting = type.choices().stream().filter(test).toList();
      return fitting.isEmpty() ? null : fitting.get(draft.random.nextInt(fitting.size()));
    }
    // A range that the constraints close on both sides is used evenly, plausible or not.
    boolean settled =
        limits.of(attribute).size() > 1 || conditions.get(conditions.size() - 1).fixesValue();
    // A value that has clashed twice needs a novel one, as when all must differ.
    boolean novel = conditions.stream().filter(ValueCondition::excludesValue).count() > 1;
    for (int i = 0; i < budget.plausibleTries() && !settled; i++) {
      Object value =
          novel ? values.novel(cell.node(), attribute) : values.plausible(cell.node(), attribute);
      if (value != null && test.test(value)) {
        return value;
      }
    }
    if (type.kind().isNumeric()) {
      return new NumberSearch(
              engine, draft.random, budget, cell, conditions, type.kind() == ValueKind.INTEGER)
          .draw(limits.of(attribute), test);
    }
    if (type.kind() == ValueKind.STRING) {
      return new TextSearch(engine, draft.random, budget, cell, conditions)
          .draw(() -> Objects.toString(values.novel(cell.node(), attribute), ""), test);
    }
    // Of an opaque type, only values that exist are known to be well formed.
    return conditions.stream()
        .flatMap(condition -> condition.quantities().values().stream())
        .filter(
            other ->
                other instanceof ModelQuantity.Cell peer && peer.attribute().type().equals(type))
        .map(other -> other.read(engine))
        .filter(test)
        .findFirst()
        .orElse(null);
  }
}
