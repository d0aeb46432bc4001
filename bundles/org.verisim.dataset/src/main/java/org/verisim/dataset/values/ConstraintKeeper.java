package org.verisim.dataset.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.dataset.format.ValueText;
import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.plan.RowConstraint.Operator;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.values.random.IntegerDistribution;

/**
 * Keeps constraints. One that names a property of the row itself is kept by the one of its two
 * properties that is made later, which is drawn until it fits. Earlier properties, and an edge's
 * ends, are held to the values that leave it room. The method is our own: bounds are propagated
 * backwards, and values drawn by rejection. Invariant: a value that is returned keeps every
 * constraint on it and the earlier ones. A value costs a bounded number of draws.
 */
final class ConstraintKeeper {
  private static final int TRIES_BEFORE_EVEN = 30;

  /** A property of the row against one that is made before it. */
  private record Demand(
      PropertyReference own, Operator operator, PropertyReference other, RowConstraint origin) {
    boolean orders() {
      return operator != Operator.EQUAL && operator != Operator.UNEQUAL;
    }

    CodeLimit limit() {
      return CodeLimit.of(own, operator, other, origin.location());
    }
  }

  private final CompiledEntity entity;
  private final CompiledProperty[] fields;
  private final List<Integer> order;
  private final List<EndRule> rules = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final Map<Integer, OrderedType> room = new HashMap<>();
  private final Map<Integer, RowConstraint> narrowedBy = new HashMap<>();

  ConstraintKeeper(CompiledEntity entity, CompiledProperty[] fields, List<Integer> order) {
    this.entity = entity;
    this.fields = fields;
    this.order = order;
  }

  List<EndRule> impose(List<RowConstraint> constraints, PlanFaults faults) {
    constraints.forEach(constraint -> faults.check(() -> sort(constraint)));
    for (int place = order.size() - 1; place >= 0; place--) {
      int index = order.get(place);
      List<Demand> own = demands.stream().filter(demand -> demand.own().index() == index).toList();
      if (!own.isEmpty() || narrowedBy.containsKey(index)) {
        faults.check(() -> keep(index, own));
      }
    }
    return rules;
  }

  private void sort(RowConstraint constraint) {
    PropertyReference left = entity.reference(constraint.left());
    PropertyReference right = entity.reference(constraint.right());
    Location at = constraint.location();
    Operator operator = constraint.operator();
    EndRule rule =
        new EndRule(
            new EndRule.Operand(left.side(), left.codeBeside(right, at)),
            operator,
            new EndRule.Operand(right.side(), right.codeBeside(left, at)),
            constraint);
    Demand demand =
        place(left) > place(right)
            ? new Demand(left, operator, right, constraint)
            : new Demand(right, operator.mirrored(), left, constraint);
    PlanFaults.require(
        !demand.orders() || left.type() instanceof OrderedType,
        at,
        "only numbers, dates and times have an order; use == or !=");
    PlanFaults.require(
        !left.equals(right), at, "this compares a property with itself; change one side");
    if (left.side() != EdgeSide.OWN && right.side() != EdgeSide.OWN) {
      rules.add(rule);
      return;
    }
    PlanFaults.require(
        place(demand.own()) >= 0, at, "an edge's own id cannot be chosen; compare properties");
    PropertySpec property = fields[demand.own().index()].property();
    PlanFaults.require(
        !property.unique(),
        at,
        "'"
            + property.name()
            + "' is unique, so it cannot be drawn again to fit; declare it before the other property, or remove 'unique'");
    demands.add(demand);
  }

  private int place(PropertyReference reference) {
    return reference.side() == EdgeSide.OWN ? order.indexOf(reference.index()) : -1;
  }

  /** The codes that a property's generator can give and later properties leave to it. */
  private OrderedType room(int index) {
    return room.computeIfAbsent(
        index,
        key -> {
          OrderedType type = (OrderedType) fields[index].type();
          IntegerDistribution spread = fields[index].values().spread();
          Map<Object, Double> shares = fields[index].values().shares();
          if (shares != null) {
            var codes = shares.keySet().stream().mapToLong(type::code).summaryStatistics();
            return new OrderedType(type.kind(), type.scale(), codes.getMin(), codes.getMax());
          }
          return spread == null
              ? type
              : new OrderedType(type.kind(), type.scale(), spread.least(), spread.most());
        });
  }

  private void keep(int index, List<Demand> own) {
    CompiledProperty field = fields[index];
    List<Demand> ordering = own.stream().filter(Demand::orders).toList();
    ordering.forEach(demand -> leaveRoom(demand, ordering));
    RowConstraint origin =
        own.isEmpty() ? Objects.requireNonNull(narrowedBy.get(index)) : own.get(0).origin();
    ValueMaker maker = field.values().maker();
    for (Demand demand : own) {
      if (demand.operator() == Operator.EQUAL) {
        ValueMaker free = maker;
        maker =
            (row, dice) -> {
              Object other = demand.other().read(row);
              Object same = other == null ? null : field.type().parse(ValueText.of(other));
              return same != null && field.type().admits(same) ? same : free.make(row, dice);
            };
      }
    }
    if (field.type() instanceof OrderedType) {
      maker =
          within(
              maker,
              room(index),
              ordering.stream().map(Demand::limit).toList(),
              field.values().spread() != null,
              origin);
    }
    CompiledGenerator free = field.values();
    fields[index] =
        new CompiledProperty(
            field.property(),
            field.type(),
            field.key(),
            new CompiledGenerator(
                retrying(maker, own.stream().filter(demand -> !demand.orders()).toList(), origin),
                free.spread(),
                free.shares()));
  }

  private void leaveRoom(Demand demand, List<Demand> siblings) {
    OrderedType range = room(demand.own().index());
    CodeLimit limit = demand.limit();
    PropertyReference other = demand.other();
    long far = limit.lower() ? range.most() : range.least();
    if (other.side() != EdgeSide.OWN) {
      EndRule.Operand near = new EndRule.Operand(other.side(), limit.codeIn());
      Operator operator = limit.lower() ? Operator.AT_MOST : Operator.AT_LEAST;
      rules.add(
          new EndRule(
              near, operator, new EndRule.Operand(other.side(), row -> far), demand.origin()));
      siblings.stream()
          .map(Demand::limit)
          .filter(upper -> limit.lower() && !upper.lower() && upper.other().side() != EdgeSide.OWN)
          .forEach(
              upper ->
                  rules.add(
                      new EndRule(
                          near,
                          operator,
                          new EndRule.Operand(upper.other().side(), upper.codeIn()),
                          demand.origin())));
    } else if (other.index() >= 0 && !fields[other.index()].property().unique()) {
      OrderedType theirs = room(other.index());
      long bound =
          CodeLimit.conversion(
                  /* own= */ other, demand.operator().mirrored(), /* other= */ demand.own())
              .applyAsLong(OrderedType.times(far, range.factorBeside(theirs)));
      OrderedType left =
          new OrderedType(
              theirs.kind(),
              theirs.scale(),
              limit.lower() ? theirs.least() : Math.max(theirs.least(), bound),
              limit.lower() ? Math.min(theirs.most(), bound) : theirs.most());
      if (left.least() > left.most()) {
        throw unmet(demand.origin());
      } else if (!left.equals(theirs)) {
        room.put(other.index(), left);
        narrowedBy.put(other.index(), demand.origin());
      }
    }
  }

  /** Where a distribution hardly reaches the values that are left, they are taken evenly. */
  private static ValueMaker within(
      ValueMaker free,
      OrderedType range,
      List<CodeLimit> limits,
      boolean dense,
      RowConstraint origin) {
    return (row, dice) -> {
      long least = range.least();
      long most = range.most();
      for (CodeLimit limit : limits) {
        long code = limit.read(row);
        least = limit.lower() ? Math.max(least, code) : least;
        most = limit.lower() || code == PropertyReference.MISSING ? most : Math.min(most, code);
      }
      for (int tries = 0; least <= most && tries < GeneratorCompiler.PATIENCE; tries++) {
        Object value =
            dense && tries >= TRIES_BEFORE_EVEN
                ? range.value(
                    dice.between(least, Math.min(most, OrderedType.plus(least, reach(range)))))
                : free.make(row, dice);
        if (value == null || (range.code(value) >= least && range.code(value) <= most)) {
          return value;
        }
      }
      throw unmet(origin);
    };
  }

  private static long reach(OrderedType range) {
    OrderedType usual = range.closed(0);
    return OrderedType.plus(usual.most(), -usual.least());
  }

  private static ValueMaker retrying(ValueMaker free, List<Demand> demands, RowConstraint origin) {
    ValueMaker maker = free;
    for (Demand demand : demands) {
      ValueMaker inner = maker;
      ToLongFunction<Object> own = demand.own().coderBeside(demand.other(), origin.location());
      ToLongFunction<RowCursor> other = demand.other().codeBeside(demand.own(), origin.location());
      maker =
          (row, dice) -> {
            long theirs = other.applyAsLong(row.on(demand.other().side()));
            for (int tries = 0; tries < GeneratorCompiler.PATIENCE; tries++) {
              Object value = inner.make(row, dice);
              if (value == null
                  || theirs == PropertyReference.MISSING
                  || demand.operator().holds(Long.compare(own.applyAsLong(value), theirs))) {
                return value;
              }
            }
            throw unmet(demand.origin());
          };
    }
    return maker;
  }

  private static InputException unmet(RowConstraint constraint) {
    return new InputException(
        constraint.location(),
        "no values were found that keep '"
            + constraint.text()
            + "'; widen the properties' ranges, or drop a constraint");
  }
}
