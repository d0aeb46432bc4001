package org.verisim.solver.growth;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.incremental.Atom;
import org.verisim.query.incremental.Match;
import org.verisim.query.incremental.Query;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.Rule;
import org.verisim.solver.values.AttributeLimits;
import org.verisim.solver.values.Condition;
import org.verisim.solver.values.GroupSearch;
import org.verisim.solver.values.NumberSearch;
import org.verisim.solver.values.Quantity;
import org.verisim.solver.values.TextSearch;
import org.verisim.solver.values.Tracer;

/**
 * Turns a condition on values by changing one of the quantities that it is computed from.
 *
 * <p>The conditions met so far in a step are remembered, and a new value must meet all that concern
 * it. So the range of each value narrows as constraints are hit, and repairs do not undo each
 * other.
 */
final class ValueRepair {
  private static final double OF_NEW_NODE = 12;
  private static final double OF_OLD_NODE = 1;
  private static final double OF_TALLY = 6;
  private static final int PLAUSIBLE_TRIES = 4;
  private static final int IDLE_EDITS = 2;

  /** A huge step consults only its latest conditions. */
  private static final int REMEMBERED = 128;

  private final Draft draft;
  private final QueryEngine engine;
  private final Values values;
  private final Refuter refuter;
  private final List<Condition> lessons = new ArrayList<>();

  /** The node that was changed for each lesson. */
  private final IntList changed = new IntList();

  private @Nullable AttributeLimits limits;

  ValueRepair(Draft draft, Values values, Refuter refuter) {
    this.draft = draft;
    this.values = values;
    this.refuter = refuter;
    engine = draft.engine;
  }

  /** The number of conditions remembered. */
  int lessons() {
    return lessons.size();
  }

  /** Keeps the first conditions. */
  void forget(int kept) {
    while (lessons.size() > kept) {
      lessons.remove(lessons.size() - 1);
      changed.removeLast();
    }
  }

  /** Adds the repairs that would make an atom over values false. */
  void collect(Match match, Atom atom, Repairs repairs) {
    Integer result = Tracer.resultOf(atom);
    if (result == null ? !(atom instanceof Atom.OneOf) : isPinned(match.rule(), atom, result)) {
      collect(new Tracer(engine, draft.random).condition(match, atom, false), repairs);
      // Each tracing goes through one match of an aggregate, chosen at random.
      if (match.rule().atoms().stream()
          .anyMatch(other -> other instanceof Atom.Aggregate || other instanceof Atom.Call)) {
        repairs.add(OF_OLD_NODE, attempt -> turn(match, atom, false, attempt));
      }
    }
  }

  /** Makes an atom over values true, given the other bindings. */
  boolean enforce(Match sofar, Atom atom, int attempt) {
    return turn(sofar, atom, true, attempt);
  }

  private boolean turn(Match match, Atom atom, boolean wanted, int attempt) {
    Repairs repairs = new Repairs();
    collect(new Tracer(engine, draft.random).condition(match, atom, wanted), repairs);
    Repairs.Repair repair = repairs.draw(draft.random);
    return repair != null && repair.apply(attempt);
  }

  /** Whether the match depends on the very value, as opposed to a test of it. */
  private static boolean isPinned(Rule rule, Atom source, int variable) {
    return rule.isConstant(variable)
        || (rule.parameters().contains(variable) && rule.atoms().size() == 1)
        || rule.atoms().stream()
            .anyMatch(
                other ->
                    !other.equals(source)
                        && !(other instanceof Atom.Check || other instanceof Atom.Distinct)
                        && (other instanceof Atom.Eval eval
                            ? eval.result() == variable
                            : other.variables().contains(variable)));
  }

  private void collect(Condition condition, Repairs repairs) {
    for (Quantity quantity : condition.quantities().values()) {
      if (quantity instanceof Quantity.Tally tally) {
        repairs.add(OF_TALLY, attempt -> recount(tally, condition, attempt));
      } else if (quantity instanceof Quantity.Cell cell
          && values.isChangeable(cell.node(), cell.attribute())) {
        if (draft.isPliable(cell.node())) {
          repairs.addUntilRefused(OF_NEW_NODE, attempt -> change(cell, condition));
        } else if (fixesValue(condition) || mayDisturbOldValues()) {
          repairs.addOnce(OF_OLD_NODE, attempt -> change(cell, condition));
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
    for (int i = Math.max(0, changed.size() - REMEMBERED); i < changed.size(); i++) {
      disturbed += draft.isPliable(changed.get(i)) || fixesValue(lessons.get(i)) ? 0 : 1;
    }
    return !draft.isChoosy() && disturbed <= 2 * draft.effort() * draft.effort();
  }

  /** Whether the condition leaves no choice, as for a total that follows its parts. */
  private static boolean fixesValue(Condition condition) {
    return condition.expression() instanceof Expression.Apply apply
        && apply.operator() == (condition.wanted() ? Operator.EQUAL : Operator.NOT_EQUAL);
  }

  private boolean change(Quantity.Cell cell, Condition condition) {
    lessons.add(condition);
    changed.add(cell.node());
    List<Condition> conditions = conditionsOn(cell);
    Object value =
        search(
            cell,
            conditions,
            candidate ->
                meetsAll(cell, candidate, conditions)
                    && values.admits(cell.node(), cell.attribute(), candidate));
    return value == null ? changeTogether(cell) : put(cell, value);
  }

  private boolean put(Quantity.Cell cell, Object value) {
    return values.replace(cell.node(), cell.attribute(), cell.position(), value);
  }

  /** Changes at once all the free numbers that the lessons tie to the cell, if there are others. */
  private boolean changeTogether(Quantity.Cell first) {
    List<Quantity.Cell> cells = new ArrayList<>(List.of(first));
    Set<Condition> conditions = new LinkedHashSet<>();
    for (int i = 0; i < cells.size() && isFreeNumber(first); i++) {
      for (Condition condition : conditionsOn(cells.get(i))) {
        conditions.add(condition);
        condition.quantities().values().stream()
            .filter(
                other ->
                    other instanceof Quantity.Cell cell
                        && isFreeNumber(cell)
                        && !cells.contains(cell))
            .forEach(other -> cells.add((Quantity.Cell) other));
      }
    }
    List<Object> found =
        cells.size() < 2
            ? List.of()
            : GroupSearch.solve(engine, draft.random, cells, List.copyOf(conditions));
    return !found.isEmpty()
        && IntStream.range(0, cells.size())
            .allMatch(
                i ->
                    found.get(i).equals(cells.get(i).read(engine))
                        || put(cells.get(i), found.get(i)));
  }

  private boolean isFreeNumber(Quantity.Cell cell) {
    DataType type = cell.attribute().type();
    return type.kind().isNumeric()
        && type.choices().isEmpty()
        && draft.isPliable(cell.node())
        && values.isChangeable(cell.node(), cell.attribute());
  }

  private List<Condition> conditionsOn(Quantity.Cell cell) {
    List<Condition> conditions = limits().standing(cell, draft.graph.typeOf(cell.node()));
    for (Condition lesson :
        lessons.subList(Math.max(0, lessons.size() - REMEMBERED), lessons.size())) {
      if (lesson.quantities().containsValue(cell)) {
        conditions.add(lesson);
      }
    }
    return conditions;
  }

  private boolean meetsAll(Quantity quantity, Object value, List<Condition> conditions) {
    for (int i = conditions.size() - 1; i >= 0; i--) {
      if (!conditions.get(i).isMetWith(quantity, value, engine)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object search(
      Quantity.Cell cell, List<Condition> conditions, Predicate<Object> test) {
    Attribute attribute = cell.attribute();
    DataType type = attribute.type();
    if (!type.choices().isEmpty()) {
      List<Object> fitting = type.choices().stream().filter(test).toList();
      return fitting.isEmpty() ? null : fitting.get(draft.random.nextInt(fitting.size()));
    }

    boolean limited = type.kind().isNumeric() && limits().of(attribute).size() > 1;
    for (int i = 0; i < PLAUSIBLE_TRIES && !limited; i++) {
      // A value that has clashed twice needs a novel one, as when all must differ.
      Object value =
          conditions.stream().filter(ValueRepair::isDifference).count() > 1
              ? values.novel(attribute)
              : values.plausible(attribute);
      if (value != null && test.test(value)) {
        return value;
      }
    }
    if (type.kind().isNumeric()) {
      return new NumberSearch(
              engine, draft.random, cell, conditions, type.kind() == ValueKind.INTEGER)
          .draw(limits().of(attribute), test);
    }
    if (type.kind() == ValueKind.STRING) {
      return new TextSearch(engine, draft.random, cell, conditions)
          .draw(() -> Objects.toString(values.novel(attribute), ""), test);
    }
    // Of an opaque type, only values that exist are known to be well formed.
    return conditions.stream()
        .flatMap(condition -> condition.quantities().values().stream())
        .filter(
            other -> other instanceof Quantity.Cell peer && peer.attribute().type().equals(type))
        .map(other -> other.read(engine))
        .filter(test)
        .findFirst()
        .orElse(null);
  }

  private static boolean isDifference(Condition condition) {
    return condition.expression() instanceof Expression.Apply apply
        && apply.operator() == (condition.wanted() ? Operator.NOT_EQUAL : Operator.EQUAL);
  }

  /** Adds or ends matches of an aggregate until the condition is met. */
  private boolean recount(Quantity.Tally tally, Condition condition, int attempt) {
    Query query = tally.atom().query();
    boolean counts = tally.atom().aggregator() == Aggregator.COUNT;
    Predicate<Object> meets =
        value -> condition.isMetWith(tally, value, engine) && !(counts && (Long) value < 0);
    Object present = tally.read(engine);
    Object goal =
        present instanceof Number
            ? new NumberSearch(
                    engine, draft.random, tally, List.of(condition), present instanceof Long)
                .nearest(meets)
            : null;
    if (goal == null) {
      return false;
    }
    double distance = ((Number) goal).doubleValue() - ((Number) present).doubleValue();
    boolean sums = counts || tally.atom().aggregator() == Aggregator.SUM;
    boolean adds = sums ? distance > 0 : draft.random.nextBoolean();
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
      if (!counts || idle > IDLE_EDITS) {
        return !after.equals(present);
      }
      distance = Math.abs(left) < Math.abs(distance) ? left : distance;
      before = after;
    }
    return true;
  }

  private boolean endOne(Query query, int[] arguments, int attempt) {
    List<Match> matches = engine.matches(query, arguments, 16);
    return !matches.isEmpty()
        && refuter.refute(matches.get(draft.random.nextInt(matches.size())), attempt);
  }

  private AttributeLimits limits() {
    if (limits == null) {
      limits = new AttributeLimits(draft.blueprint.constraints());
    }
    return limits;
  }
}
