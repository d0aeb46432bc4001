package org.verisim.dataset.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.CallArguments.Weighted;
import org.verisim.dataset.types.PropertyType;
import org.verisim.values.dictionary.DictionaryFile;
import org.verisim.values.dictionary.ValueWeights;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.GuideTable;

/** Generators that pick among given values. */
final class ChoiceGenerators {
  private ChoiceGenerators() {}

  static CompiledGenerator even(GeneratorTarget slot, List<String> values) {
    return of(
        slot,
        values.stream()
            .map(value -> new Weighted(new PlanTerm.Text(value, slot.property().location()), 1))
            .toList());
  }

  static CompiledGenerator dictionary(GeneratorTarget slot, PlanTerm.Text file) {
    return of(
        slot,
        DictionaryFile.read(PlanJson.path(file), file.location(), slot.owner().context().progress())
            .stream()
            .map(
                entry ->
                    new Weighted(
                        new PlanTerm.Text(entry.value(), entry.location()), entry.weight()))
            .toList());
  }

  static CompiledGenerator ranked(GeneratorTarget slot, CallArguments call) {
    slot.refuseUnique(call);
    call.require(
        !call.has("min") && !call.has("max"),
        "'zipf' takes values or a range, not both; remove min and max");
    List<PlanTerm> values =
        !call.has("values") && slot.type() instanceof PropertyType.Enumeration names
            ? names.values().stream()
                .<PlanTerm>map(name -> new PlanTerm.Text(name, call.location()))
                .toList()
            : call.items("values");
    ValueWeights.requireSome(values.size(), call.location());
    GuideTable weights = GuideTable.zipf(values.size(), QuantityGenerators.exponent(call));
    return of(
        slot,
        IntStream.range(0, values.size())
            .mapToObj(rank -> new Weighted(values.get(rank), weights.share(rank)))
            .toList());
  }

  /** A unique property takes each value once at most, whatever its weight above 0. */
  static CompiledGenerator of(GeneratorTarget slot, List<Weighted> options) {
    double total = options.stream().mapToDouble(Weighted::weight).sum();
    Map<Object, Double> shares = new LinkedHashMap<>();
    for (int i = 0; i < options.size(); i++) {
      slot.owner().context().progress().poll(i);
      Weighted option = options.get(i);
      shares.merge(slot.type().constant(option.value()), option.weight() / total, Double::sum);
    }
    shares.values().removeIf(share -> share == 0);
    Object[] values = shares.keySet().toArray();
    if (slot.unique()) {
      slot.requireEnough(values.length);
      FeistelPermutation shuffle = new FeistelPermutation(values.length, slot.key());
      return CompiledGenerator.of((row, dice) -> values[(int) shuffle.at(row.id())]);
    }
    GuideTable weights =
        new GuideTable(shares.values().stream().mapToDouble(share -> share).toArray());
    return new CompiledGenerator((row, dice) -> values[weights.draw(dice)], null, shares);
  }
}
