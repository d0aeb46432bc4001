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
import org.verisim.dataset.plan.Constraint;
import org.verisim.dataset.plan.Constraint.Operator;
import org.verisim.dataset.plan.Property;
import org.verisim.dataset.random.Spread;
import org.verisim.dataset.types.Faults;
import org.verisim.dataset.types.Ordered;

/**
 * Keeps constraints. One that names a property of the row itself is kept by the one of its two
 * properties that is made later, which is drawn until it fits. Earlier properties, and an edge's
 * ends, are held to the values that leave it room.
 */
final class Constraints {
  private static final int TRIES_BEFORE_EVEN = 30;

  /** A property of the row against one that is made before it. */
  private record Demand(Reference own, Operator operator, Reference other, Constraint origin) {
    boolean orders() {
      return operator != Operator.EQUAL && operator != Operator.UNEQUAL;
    }

    Limit limit() {
      return Limit.of(own, operator, other, origin.location());
    }
  }

  private final Entity entity;
  private final Field[] fields;
  private final List<Integer> order;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final Map<Integer, Ordered> room = new HashMap<>();
  private final Map<Integer, Constraint> narrowedBy = new HashMap<>();

  Constraints(Entity entity, Field[] fields, List<Integer> order) {
    this.entity = entity;
    this.fields = fields;
    this.order = order;
  }

  List<Rule> impose(List<Constraint> constraints, Faults faults) {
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

  private void sort(Constraint constraint) {
    Reference left = entity.reference(constraint.left());
    Reference right = entity.reference(constraint.right());
    Location at = constraint.location();
    Operator operator = constraint.operator();
    Rule rule =
        new Rule(
            new Rule.Operand(left.side(), left.codeBeside(right, at)),
            operator,
            new Rule.Operand(right.side(), right.codeBeside(left, at)),
            constraint);
    Demand demand =
        place(left) > place(right)
            ? new Demand(left, operator, right, constraint)
            : new Demand(right, operator.mirrored(), left, constraint);
    Faults.require(
        !demand.orders() || left.type() instanceof Ordered,
        at,
        "only numbers, dates and times have an order; use == or !=");
    Faults.require(
        !left.equals(right), at, "this compares a property with itself; change one side");
    if (left.side() != Side.OWN && right.side() != Side.OWN) {
      rules.add(rule);
      return;
    }
    Faults.require(
        place(demand.own()) >= 0, at, "an edge's own id cannot be chosen; compare properties");
    Property property = fields[demand.own().index()].property();
    Faults.require(
        !property.unique(),
        at,
        "'"
            + property.name()
            + "' is unique, so it cannot be drawn again to fit; declare it before the other property, or remove 'unique'");
    demands.add(demand);
  }

  private int place(Reference reference) {
    return reference.side() == Side.OWN ? order.indexOf(reference.index()) : -1;
  }

  /** The codes that a property's generator can give and later properties leave to it. */
  private Ordered room(int index) {
    return room.computeIfAbsent(
        index,
        key -> {
          Ordered type = (Ordered) fields[index].type();
          Spread spread = fields[index].values().spread();
          Map<Object, Double> shares = fields[index].values().shares();
          if (shares != null) {
            var codes = shares.keySet().stream().mapToLong(type::code).summaryStatistics();
            return new Ordered(type.kind(), type.scale(), codes.getMin(), codes.getMax());
          }
          return spread == null
              ? type
              : new Ordered(type.kind(), type.scale(), spread.least(), spread.most());
        });
  }

  private void keep(int index, List<Demand> own) {
    Field field = fields[index];
    List<Demand> ordering = own.stream().filter(Demand::orders).toList();
    ordering.forEach(demand -> leaveRoom(demand, ordering));
    Constraint origin =
        own.isEmpty() ? Objects.requireNonNull(narrowedBy.get(index)) : own.get(0).origin();
    Maker maker = field.values().maker();
    for (Demand demand : own) {
      if (demand.operator() == Operator.EQUAL) {
        Maker free = maker;
        maker =
            (row, dice) -> {
              Object other = demand.other().read(row);
              Object same = other == null ? null : field.type().parse(ValueText.of(other));
              return same != null && field.type().admits(same) ? same : free.make(row, dice);
            };
      }
    }
    if (field.type() instanceof Ordered) {
      maker =
          within(
              maker,
              room(index),
              ordering.stream().map(Demand::limit).toList(),
              field.values().spread() != null,
              origin);
    }
    Values free = field.values();
    fields[index] =
        new Field(
            field.property(),
            field.type(),
            field.key(),
            new Values(
                retrying(maker, own.stream().filter(demand -> !demand.orders()).toList(), origin),
                free.spread(),
                free.shares()));
  }

  private void leaveRoom(Demand demand, List<Demand> siblings) {
    Ordered range = room(demand.own().index());
    Limit limit = demand.limit();
    Reference other = demand.other();
    long far = limit.lower() ? range.most() : range.least();
    if (other.side() != Side.OWN) {
      Rule.Operand near = new Rule.Operand(other.side(), limit.codeIn());
      Operator operator = limit.lower() ? Operator.AT_MOST : Operator.AT_LEAST;
      rules.add(
          new Rule(near, operator, new Rule.Operand(other.side(), row -> far), demand.origin()));
      siblings.stream()
          .map(Demand::limit)
          .filter(upper -> limit.lower() && !upper.lower() && upper.other().side() != Side.OWN)
          .forEach(
              upper ->
                  rules.add(
                      new Rule(
                          near,
                          operator,
                          new Rule.Operand(upper.other().side(), upper.codeIn()),
                          demand.origin())));
    } else if (other.index() >= 0 && !fields[other.index()].property().unique()) {
      Ordered theirs = room(other.index());
      long bound =
          Limit.conversion(
                  /* own= */ other, demand.operator().mirrored(), /* other= */ demand.own())
              .applyAsLong(Ordered.times(far, range.factorBeside(theirs)));
      Ordered left =
          new Ordered(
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
  private static Maker within(
      Maker free, Ordered range, List<Limit> limits, boolean dense, Constraint origin) {
    return (row, dice) -> {
      long least = range.least();
      long most = range.most();
      for (Limit limit : limits) {
        long code = limit.read(row);
        least = limit.lower() ? Math.max(least, code) : least;
        most = limit.lower() || code == Reference.MISSING ? most : Math.min(most, code);
      }
      for (int tries = 0; least <= most && tries < Generators.PATIENCE; tries++) {
        Object value =
            dense && tries >= TRIES_BEFORE_EVEN
                ? range.value(
                    dice.between(least, Math.min(most, Ordered.plus(least, reach(range)))))
                : free.make(row, dice);
        if (value == null || (range.code(value) >= least && range.code(value) <= most)) {
          return value;
        }
      }
      throw unmet(origin);
    };
  }

  private static long reach(Ordered range) {
    Ordered usual = range.closed(0);
    return Ordered.plus(usual.most(), -usual.least());
  }

  private static Maker retrying(Maker free, List<Demand> demands, Constraint origin) {
    Maker maker = free;
    for (Demand demand : demands) {
      Maker inner = maker;
      ToLongFunction<Object> own = demand.own().coderBeside(demand.other(), origin.location());
      ToLongFunction<Row> other = demand.other().codeBeside(demand.own(), origin.location());
      maker =
          (row, dice) -> {
            long theirs = other.applyAsLong(row.on(demand.other().side()));
            for (int tries = 0; tries < Generators.PATIENCE; tries++) {
              Object value = inner.make(row, dice);
              if (value == null
                  || theirs == Reference.MISSING
                  || demand.operator().holds(Long.compare(own.applyAsLong(value), theirs))) {
                return value;
              }
            }
            throw unmet(demand.origin());
          };
    }
    return maker;
  }

  private static InputException unmet(Constraint constraint) {
    return new InputException(
        constraint.location(),
        "no values were found that keep '"
            + constraint.text()
            + "'; widen the properties' ranges, or drop a constraint");
  }
}
