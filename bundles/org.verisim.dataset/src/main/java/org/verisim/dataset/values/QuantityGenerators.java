package org.verisim.dataset.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.OrderedType;
import org.verisim.values.dictionary.ValueWeights;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.GuideTable;
import org.verisim.values.random.IntegerDistribution;

/** Generators of numbers, dates and times. */
final class QuantityGenerators {
  private QuantityGenerators() {}

  static CompiledGenerator compile(GeneratorTarget slot, CallArguments call) {
    OrderedType type = slot.typeAs(OrderedType.class, call, "numbers, dates and times");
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

  static CompiledGenerator uniform(GeneratorTarget slot, OrderedType type) {
    OrderedType range = type.closed(slot.unique() ? slot.rows() : 0);
    IntegerDistribution even = new IntegerDistribution.Uniform(range.least(), range.most());
    if (!slot.unique()) {
      return of(type, even);
    }
    long size = OrderedType.plus(OrderedType.plus(range.most(), -range.least()), 1);
    slot.requireEnough((double) size);
    FeistelPermutation shuffle = new FeistelPermutation(size, slot.key());
    return new CompiledGenerator(
        (row, dice) -> type.value(range.least() + shuffle.at(row.id())), even, null);
  }

  private static CompiledGenerator of(OrderedType type, IntegerDistribution spread) {
    return new CompiledGenerator((row, dice) -> type.value(spread.draw(dice)), spread, null);
  }

  static double exponent(CallArguments call) {
    double exponent = call.number("exponent", 1);
    call.require(exponent > 0, "the exponent must be above 0");
    return exponent;
  }

  private static IntegerDistribution zipf(OrderedType range, CallArguments call) {
    return IntegerDistribution.Zipf.of(range.least(), range.most(), exponent(call));
  }

  private static IntegerDistribution normal(OrderedType range, CallArguments call) {
    double mean = range.point(call.get("mean"));
    double deviation = range.span(call.get("deviation"));
    call.require(deviation > 0, "the deviation must be above 0");
    call.require(
        mean >= (double) range.least() && mean <= (double) range.most(),
        "the mean is no " + range.describe() + "; move it into the range");
    return new IntegerDistribution.Normal(range.least(), range.most(), mean, deviation);
  }

  private static IntegerDistribution exponential(OrderedType range, CallArguments call) {
    long least = range.closed(0).least();
    double mean = range.point(call.get("mean"));
    call.require(
        mean > (double) least, "the mean must be above the least value, " + range.value(least));
    return IntegerDistribution.Exponential.withMean(least, range.most(), mean);
  }

  private static IntegerDistribution histogram(OrderedType type, CallArguments call) {
    OrderedType fence =
        new OrderedType(type.kind(), type.scale(), type.least(), OrderedType.plus(type.most(), 1));
    List<Long> bounds =
        call.items("bounds").stream().map(bound -> type.code(fence.constant(bound))).toList();
    double[] weights =
        call.items("weights").stream()
            .mapToDouble(term -> ValueWeights.checked(CallArguments.number(term), term.location()))
            .toArray();
    call.require(
        weights.length == bounds.size() - 1,
        "there are "
            + bounds.size()
            + " bounds and "
            + weights.length
            + " weights; give one weight fewer than bounds");
    ValueWeights.requireSome(Arrays.stream(weights).sum(), call.location());
    call.require(
        IntStream.range(1, bounds.size()).allMatch(i -> bounds.get(i - 1) < bounds.get(i)),
        "the bounds must rise; put them in order");
    return new IntegerDistribution.Histogram(bounds, new GuideTable(weights));
  }

  private static CompiledGenerator sequence(
      GeneratorTarget slot, OrderedType type, CallArguments call) {
    long start =
        call.find("start")
            .map(term -> type.code(type.constant(term)))
            .orElse(type.closed(0).least());
    long step = Math.round(call.find("step").map(type::span).orElse((double) type.unit()));
    call.require(step != 0, "the step is smaller than the type can tell; raise it");
    long last = OrderedType.plus(start, OrderedType.times(step, Math.max(0, slot.rows() - 1)));
    call.require(
        last >= type.least() && last <= type.most() && Math.abs(last) < Long.MAX_VALUE,
        "within "
            + slot.rows()
            + " rows the sequence leaves the type "
            + type.describe()
            + "; widen the type, or make fewer rows");
    return CompiledGenerator.of((row, dice) -> type.value(start + step * row.id()));
  }

  private static CompiledGenerator after(
      GeneratorTarget slot, OrderedType type, CallArguments call) {
    List<PropertyReference> earlier =
        call.items("of").stream().map(slot.owner()::reference).toList();
    PropertyReference self = new PropertyReference(EdgeSide.OWN, 0, type);
    List<CodeLimit> limits =
        earlier.stream()
            .map(
                other ->
                    CodeLimit.of(self, RowConstraint.Operator.AT_LEAST, other, call.location()))
            .toList();
    long leastGap = Math.round(call.find("min").map(type::span).orElse(1.0));
    OrderedType usual = type.closed(0);
    long mostGap =
        call.find("max")
            .map(type::span)
            .map(Math::round)
            .orElse(
                type.hasMost()
                    ? Long.MAX_VALUE
                    : OrderedType.plus(leastGap, (usual.most() - usual.least()) / 10));
    call.require(leastGap <= mostGap, "min is above max; exchange them");
    return CompiledGenerator.of(
        (row, dice) -> {
          long latest = PropertyReference.MISSING;
          for (CodeLimit limit : limits) {
            latest = Math.max(latest, limit.read(row));
          }
          if (latest == PropertyReference.MISSING) {
            return type.value(dice.between(usual.least(), usual.most()));
          }
          long from = Math.max(type.least(), OrderedType.plus(latest, leastGap));
          long to = Math.min(type.most(), OrderedType.plus(latest, mostGap));
          return from <= to
              ? type.value(dice.between(from, to))
              : slot.absent("its range has no room after " + type.value(latest));
        });
  }
}
