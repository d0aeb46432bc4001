package org.verisim.values.lexicon;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Plausible values of each type for an attribute, chosen by its name and its class's. Each method
 * looks up the rule once, and gives a sampler that any thread may use.
 */
public final class ValuesByName {
  private static final int SECONDS_A_DAY = 86_400;

  private record NumberRange(double least, double most) {}

  private final ValueSubject subject;

  /** The classes are the attribute's own, then its direct supertypes. There may be none. */
  public ValuesByName(String attribute, List<String> classes) {
    subject = ValueSubject.of(attribute, classes.isEmpty() ? List.of("") : classes);
  }

  public Function<SplittableRandom, String> texts() {
    List<TextTemplate> templates =
        TemplateRules.templates("texts", subject).stream()
            .map(template -> new TextTemplate(template, subject))
            .toList();
    return random -> any(templates, random).fill(random);
  }

  /** Whether the text is always the same, as an identifier's is until it gets its serial number. */
  public boolean needsSerial() {
    return TemplateRules.templates("texts", subject).equals(List.of("{class}"));
  }

  public Function<SplittableRandom, Long> wholeNumbers() {
    List<NumberRange> ranges = ranges("numbers");
    return random -> {
      NumberRange range = any(ranges, random);
      return wholeNumber(range.least(), range.most(), random);
    };
  }

  public Function<SplittableRandom, Double> reals() {
    List<NumberRange> ranges = ranges("numbers");
    return random -> {
      NumberRange range = any(ranges, random);
      return real(range.least(), range.most(), random);
    };
  }

  public Function<SplittableRandom, Boolean> truthValues() {
    int percent = Integer.parseInt(TemplateRules.templates("percent true", subject).get(0));
    return random -> random.nextInt(100) < percent;
  }

  /** Whole seconds, in UTC. */
  public Function<SplittableRandom, ZonedDateTime> moments() {
    List<NumberRange> ranges = ranges("years");
    return random -> {
      NumberRange years = any(ranges, random);
      return LocalDate.ofYearDay(
              random.nextInt((int) years.least(), (int) years.most() + 1), random.nextInt(1, 366))
          .atStartOfDay(ZoneOffset.UTC)
          .plusSeconds(random.nextInt(SECONDS_A_DAY));
    };
  }

  public static long wholeNumber(double least, double most, SplittableRandom random) {
    return (long) Math.floor(least + random.nextDouble() * (most - least + 1));
  }

  /** With two decimals, unless the range is too narrow for that. */
  public static double real(double least, double most, SplittableRandom random) {
    double exact = least + random.nextDouble() * (most - least);
    return most - least < 0.1 ? exact : Math.round(exact * 100) / 100.0;
  }

  /** A text that differs for each serial number, and is still an e-mail address if it was one. */
  public static String withSerial(String text, int serial) {
    int at = text.indexOf('@');
    int end = at > 0 ? at : text.length();
    boolean afterDigit = end > 0 && Character.isDigit(text.charAt(end - 1));
    String separator = afterDigit ? "-" : text.indexOf(' ') >= 0 ? " " : "";
    return text.substring(0, end) + separator + serial + text.substring(end);
  }

  private List<NumberRange> ranges(String section) {
    return TemplateRules.templates(section, subject).stream()
        .map(template -> template.split("\\.\\.", -1))
        .map(
            limits -> new NumberRange(Double.parseDouble(limits[0]), Double.parseDouble(limits[1])))
        .toList();
  }

  private static <T> T any(List<T> options, SplittableRandom random) {
    return options.get(random.nextInt(options.size()));
  }
}
