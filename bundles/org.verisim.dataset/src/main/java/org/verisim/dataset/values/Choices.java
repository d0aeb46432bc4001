package org.verisim.dataset.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.verisim.dataset.plan.Term;
import org.verisim.dataset.random.Permutation;
import org.verisim.dataset.random.Weights;
import org.verisim.dataset.types.Arguments;
import org.verisim.dataset.types.Arguments.Weighted;
import org.verisim.dataset.types.Type;

/** Generators that pick among given values. */
final class Choices {
  private Choices() {}

  static Values even(Slot slot, List<String> values) {
    return of(
        slot,
        values.stream()
            .map(value -> new Weighted(new Term.Text(value, slot.property().location()), 1))
            .toList());
  }

  static Values ranked(Slot slot, Arguments call) {
    slot.refuseUnique(call);
    call.require(
        !call.has("min") && !call.has("max"),
        "'zipf' takes values or a range, not both; remove min and max");
    List<Term> values =
        !call.has("values") && slot.type() instanceof Type.Enumeration names
            ? names.values().stream()
                .<Term>map(name -> new Term.Text(name, call.location()))
                .toList()
            : call.items("values");
    Arguments.requireSome(values.size(), call.location());
    Weights weights = Weights.zipf(values.size(), Quantities.exponent(call));
    return of(
        slot,
        IntStream.range(0, values.size())
            .mapToObj(rank -> new Weighted(values.get(rank), weights.share(rank)))
            .toList());
  }

  /** A unique property takes each value once at most, whatever its weight above 0. */
  static Values of(Slot slot, List<Weighted> options) {
    double total = options.stream().mapToDouble(Weighted::weight).sum();
    Map<Object, Double> shares = new LinkedHashMap<>();
    options.forEach(
        option ->
            shares.merge(
                slot.type().constant(option.value()), option.weight() / total, Double::sum));
    shares.values().removeIf(share -> share == 0);
    Object[] values = shares.keySet().toArray();
    if (slot.unique()) {
      slot.requireEnough(values.length);
      Permutation shuffle = new Permutation(values.length, slot.key());
      return Values.of((row, dice) -> values[(int) shuffle.at(row.id())]);
    }
    Weights weights = new Weights(shares.values().stream().mapToDouble(share -> share).toArray());
    return new Values((row, dice) -> values[weights.draw(dice)], null, shares);
  }
}
