package org.verisim.tasks.settings;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verisim.base.InputException;
import org.verisim.tasks.script.SettingPhrase;

/**
 * Reads the numbers and words of a task. Each method refuses what it cannot read, with the cure.
 */
public final class SettingValues {
  private static final Pattern NUMBER =
      Pattern.compile("(-?\\d+(?:_\\d+)*(?:\\.\\d+)?(?:[eE]-?\\d{1,2})?)([%kMG]?)");

  private SettingValues() {}

  /** The value of {@code 1_000}, {@code 2.5e-3}, {@code 70%} or {@code 20M}; empty for all else. */
  public static Optional<BigDecimal> asNumber(SettingPhrase phrase) {
    Matcher number =
        NUMBER.matcher(phrase instanceof SettingPhrase.Quantity each ? each.text() : "");
    if (!number.matches()) {
      return Optional.empty();
    }
    int shift =
        switch (number.group(2)) {
          case "%" -> -2;
          case "k" -> 3;
          case "M" -> 6;
          case "G" -> 9;
          default -> 0;
        };
    return Optional.of(new BigDecimal(number.group(1).replace("_", "")).movePointRight(shift));
  }

  public static BigDecimal number(SettingPhrase phrase, String what) {
    return asNumber(phrase).orElseThrow(() -> refusal(phrase, what, "use a number"));
  }

  public static long whole(SettingPhrase phrase, String what, long min, long max) {
    String bounds =
        min == Long.MIN_VALUE
            ? "of at most 18 digits"
            : max == Long.MAX_VALUE ? "of " + min + " or more" : "from " + min + " to " + max;
    return asNumber(phrase)
        .filter(number -> number.stripTrailingZeros().scale() <= 0 && isWithin(number, min, max))
        .orElseThrow(() -> refusal(phrase, what, "use a whole number " + bounds))
        .longValueExact();
  }

  public static double share(SettingPhrase phrase, String what) {
    return asNumber(phrase)
        .filter(number -> isWithin(number, 0, 1))
        .orElseThrow(() -> refusal(phrase, what, "use a share from 0 to 1, or from 0% to 100%"))
        .doubleValue();
  }

  private static boolean isWithin(BigDecimal number, long min, long max) {
    return number.compareTo(BigDecimal.valueOf(min)) >= 0
        && number.compareTo(BigDecimal.valueOf(max)) <= 0;
  }

  /** A word, a quantity or what stands in quotes. */
  public static String text(SettingPhrase phrase, String what) {
    if (phrase instanceof SettingPhrase.Text text) {
      return text.text();
    } else if (phrase instanceof SettingPhrase.Quantity quantity) {
      return quantity.text();
    } else if (phrase instanceof SettingPhrase.Call call && call.isWord()) {
      return call.name();
    }
    throw refusal(phrase, what, "give a single value");
  }

  public static InputException refusal(SettingPhrase phrase, String what, String cure) {
    return new InputException(
        phrase.location(), what + " cannot be " + shown(phrase) + "; " + cure);
  }

  private static String shown(SettingPhrase phrase) {
    if (phrase instanceof SettingPhrase.Text text) {
      return "the text \"" + text.text() + "\"";
    } else if (phrase instanceof SettingPhrase.Quantity quantity) {
      return "'" + quantity.text() + "'";
    } else if (phrase instanceof SettingPhrase.Call call) {
      return "'" + call.name() + (call.isWord() ? "'" : "(...)'");
    }
    return phrase instanceof SettingPhrase.Range ? "a range" : "a list";
  }
}
