package org.verisim.dataset.values;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.dataset.types.PropertyType;
import org.verisim.values.random.SplitMixStream;
import org.verisim.values.regex.DistinctStrings;
import org.verisim.values.regex.RegexSampler;

/**
 * The strings of a type that has no other generator: those of its pattern, or else lower-case
 * letters.
 */
final class PatternGenerator {
  private static final int USUAL_SHORTEST = 4;

  private PatternGenerator() {}

  static ValueMaker of(GeneratorTarget slot, PropertyType.Text type) {
    Pattern pattern = type.pattern();
    int minLength =
        pattern != null || type.minLength() > 0
            ? type.minLength()
            : slot.unique() ? 1 : Math.min(USUAL_SHORTEST, type.maxLength());
    try {
      RegexSampler sampler = RegexSampler.ofJava(pattern == null ? "[a-z]*" : pattern.pattern());
      if (slot.unique()) {
        DistinctStrings distinct =
            sampler.distinct(minLength, type.maxLength(), slot.rows(), slot.key());
        slot.requireEnough(distinct.supply());
        return (row, dice) -> distinct.strings().at(row.id(), dice);
      }
      Function<SplitMixStream, @Nullable String> strings =
          sampler.within(minLength, type.maxLength());
      return (row, dice) -> {
        String text = strings.apply(dice);
        if (text == null) {
          throw unusable(slot, "no string that fits it was found");
        }
        return text;
      };
    } catch (IllegalArgumentException refusal) {
      throw unusable(slot, String.valueOf(refusal.getMessage()));
    }
  }

  private static InputException unusable(GeneratorTarget slot, String reason) {
    return slot.fault(
        "has a pattern that nothing can be generated from ("
            + reason
            + "); simplify it, change the lengths, or name a generator");
  }
}
