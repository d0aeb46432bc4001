package org.verisim.dataset.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verisim.dataset.plan.Constraint;
import org.verisim.dataset.random.Permutation;
import org.verisim.dataset.random.Spread;
import org.verisim.dataset.random.Weights;
import org.verisim.dataset.types.Arguments;
import org.verisim.dataset.types.Ordered;

/** Generators of numbers, dates and times. */
final class Quantities {
  private Quantities() {}

  static Values compile(Slot slot, Arguments call) {
    Ordered type = slot.typeAs(Ordered.class, call, "numbers, dates and times");
    if (call.name().equals("uniform")) {
      return uniform(slot, type.within(call));
    } else if (call.name().equals("sequence")) {
      return sequence(slot, type, call);
    }
    slot.refuseUnique(call);
    return switch (call.name()) {
      case "after" -> after(slot, type, call);
      case "histogram" -> of(type, histogram(type, call));
      case "normal" -> of(type, normal(type.within(call), call));
      case "exponential" -> of(type, exponential(type.within(call), call));
      default -> of(type, zipf(type.within(call).closed(0), call));
    };
  }

  static Values uniform(Slot slot, Ordered type) {
    Ordered range = type.closed(slot.unique() ? slot.rows() : 0);
    Spread even = new Spread.Uniform(range.least(), range.most());
    if (!slot.unique()) {
      return of(type, even);
    }
    long size = Ordered.plus(Ordered.plus(range.most(), -range.least()), 1);
    slot.requireEnough((double) size);
    Permutation shuffle = new Permutation(size, slot.key());
    return new Values((row, dice) -> type.value(range.least() + shuffle.at(row.id())), even, null);
  }

  private static Values of(Ordered type, Spread spread) {
    return new Values((row, dice) -> type.value(spread.draw(dice)), spread, null);
  }

  static double exponent(Arguments call) {
    double exponent = call.number("exponent", 1);
    call.require(exponent > 0, "the exponent must be above 0");
    return exponent;
  }

  private static Spread zipf(Ordered range, Arguments call) {
    return Spread.Zipf.of(range.least(), range.most(), exponent(call));
  }

  private static Spread normal(Ordered range, Arguments call) {
    double mean = range.point(call.get("mean"));
    double deviation = range.span(call.get("deviation"));
    call.require(deviation > 0, "the deviation must be above 0");
    call.require(
        mean >= (double) range.least() && mean <= (double) range.most(),
        "the mean is no " + range.describe() + "; move it into the range");
    return new Spread.Normal(range.least(), range.most(), mean, deviation);
  }

  private static Spread exponential(Ordered range, Arguments call) {
    long least = range.closed(0).least();
    double mean = range.point(call.get("mean"));
    call.require(
        mean > (double) least, "the mean must be above the least value, " + range.value(least));
    return Spread.Exponential.withMean(least, range.most(), mean);
  }

  private static Spread histogram(Ordered type, Arguments call) {
    Ordered fence =
        new Ordered(type.kind(), type.scale(), type.least(), Ordered.plus(type.most(), 1));
    List<Long> bounds =
        call.items("bounds").stream().map(bound -> type.code(fence.constant(bound))).toList();
    double[] weights =
        call.items("weights").stream()
            .mapToDouble(term -> Arguments.weight(Arguments.number(term), term.location()))
            .toArray();
    call.require(
        weights.length == bounds.size() - 1,
        "there are "
            + bounds.size()
            + " bounds and "
            + weights.length
            + " weights; give one weight fewer than bounds");
    Arguments.requireSome(Arrays.stream(weights).sum(), call.location());
    call.require(
        IntStream.range(1, bounds.size()).allMatch(i -> bounds.get(i - 1) < bounds.get(i)),
        "the bounds must rise; put them in order");
    return new Spread.Histogram(bounds, new Weights(weights));
  }

  private static Values sequence(Slot slot, Ordered type, Arguments call) {
    long start =
        call.find("start")
            .map(term -> type.code(type.constant(term)))
            .orElse(type.closed(0).least());
    long step = Math.round(call.find("step").map(type::span).orElse((double) type.unit()));
    call.require(step != 0, "the step is smaller than the type can tell; raise it");
    long last = Ordered.plus(start, Ordered.times(step, Math.max(0, slot.rows() - 1)));
    call.require(
        last >= type.least() && last <= type.most() && Math.abs(last) < Long.MAX_VALUE,
        "within "
            + slot.rows()
            + " rows the sequence leaves the type "
            + type.describe()
            + "; widen the type, or make fewer rows");
    return Values.of((row, dice) -> type.value(start + step * row.id()));
  }

  private static Values after(Slot slot, Ordered type, Arguments call) {
    List<Reference> earlier = call.items("of").stream().map(slot.owner()::reference).toList();
    Reference self = new Reference(Side.OWN, 0, type);
    List<Limit> limits =
        earlier.stream()
            .map(other -> Limit.of(self, Constraint.Operator.AT_LEAST, other, call.location()))
            .toList();
    long leastGap = Math.round(call.find("min").map(type::span).orElse(1.0));
    Ordered usual = type.closed(0);
    long mostGap =
        call.find("max")
            .map(type::span)
            .map(Math::round)
            .orElse(
                type.hasMost()
                    ? Long.MAX_VALUE
                    : Ordered.plus(leastGap, (usual.most() - usual.least()) / 10));
    call.require(leastGap <= mostGap, "min is above max; exchange them");
    return Values.of(
        (row, dice) -> {
          long latest = Reference.MISSING;
          for (Limit limit : limits) {
            latest = Math.max(latest, limit.read(row));
          }
          if (latest == Reference.MISSING) {
            return type.value(dice.between(usual.least(), usual.most()));
          }
          long from = Math.max(type.least(), Ordered.plus(latest, leastGap));
          long to = Math.min(type.most(), Ordered.plus(latest, mostGap));
          return from <= to
              ? type.value(dice.between(from, to))
              : slot.absent("its range has no room after " + type.value(latest));
        });
  }
}
