package org.verisim.tasks.dataset;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.settings.SettingValues;

/** The constants of a dataset task, as a plan holds them. */
final class PlanLiterals {
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern SPAN = Pattern.compile("(-?\\d{1,9})(s|min|h|d|w|y)");
  private static final Map<String, Long> DAYS = Map.of("d", 1L, "w", 7L, "y", 365L);
  private static final Map<String, Long> SECONDS = Map.of("s", 1L, "min", 60L, "h", 3600L);

  private PlanLiterals() {}

  static PlanTerm constant(SettingPhrase phrase, String what) {
    Optional<BigDecimal> number = SettingValues.asNumber(phrase);
    if (number.isPresent()) {
      return new PlanTerm.Numeral(number.get(), phrase.location());
    }
    String text = SettingValues.text(phrase, what);
    if (isFlag(phrase)) {
      return new PlanTerm.Flag(Boolean.parseBoolean(text), phrase.location());
    }
    return new PlanTerm.Text(
        phrase instanceof SettingPhrase.Quantity quantity ? time(quantity) : text,
        phrase.location());
  }

  static boolean isFlag(SettingPhrase phrase) {
    return isWord(phrase, "true") || isWord(phrase, "false");
  }

  static boolean isWord(SettingPhrase phrase, String word) {
    return phrase instanceof SettingPhrase.Call call && call.isWord() && call.name().equals(word);
  }

  /** Whether it is the {@code *} that leaves an end of a range open. */
  static boolean isOpen(SettingPhrase phrase) {
    return phrase instanceof SettingPhrase.Quantity quantity && quantity.text().equals("*");
  }

  /** The text of a constant or of a range, which is how a plan keys its entries. */
  static String key(SettingPhrase phrase) {
    if (phrase instanceof SettingPhrase.Range range) {
      return end(range.min()) + ".." + end(range.max());
    }
    PlanTerm constant = constant(phrase, "the start of a row");
    if (constant instanceof PlanTerm.Numeral number) {
      return number.value().toPlainString();
    }
    return constant instanceof PlanTerm.Text text ? text.value() : SettingValues.text(phrase, "");
  }

  private static String end(SettingPhrase phrase) {
    return isOpen(phrase) ? "" : key(phrase);
  }

  /** A date or a duration in ISO 8601. */
  private static String time(SettingPhrase.Quantity quantity) {
    if (DATE.matcher(quantity.text()).matches()) {
      return quantity.text();
    }
    Matcher span = SPAN.matcher(quantity.text());
    if (!span.matches()) {
      throw new InputException(
          quantity.location(),
          "'%s' is no number (1_500, 2.5, 70%%, 20M), date (2024-02-29) or duration (90s, 5min, 2h, 30d, 6w, 18y); write text in quotes"
              .formatted(quantity.text()));
    }
    long amount = Long.parseLong(span.group(1));
    Long days = DAYS.get(span.group(2));
    return days != null
        ? "P" + amount * days + "D"
        : Duration.ofSeconds(amount * SECONDS.getOrDefault(span.group(2), 1L)).toString();
  }
}
