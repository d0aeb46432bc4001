package org.verisim.emf.values;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.emf.datatypes.LiteralParser;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TextForm;
import org.verisim.graph.schema.ValueKind;
import org.verisim.values.lexicon.TemplateLexicon;
import org.verisim.values.lexicon.ValueSubject;

/**
 * The believable values of one attribute of one class. Each slot of the pool is a pure function of
 * its number and is filled when first drawn, so a small model pays for few values, and a large one
 * shares them.
 */
public final class ValuePool {
  private static final int SLOTS = 4096;

  /** Fewer for a type whose values EMF must judge, which is slow. */
  private static final int JUDGED_SLOTS = 1024;

  /** Large models number only a few texts, which then stay in the processor's cache. */
  private static final int STEMS = 256;

  private static final int ATTEMPTS = 4;
  private static final int SECONDS_A_DAY = 86_400;
  private static final Object NO_VALUE = new Object();

  private final DataType type;
  private final ValueSubject subject;
  private final long seed;
  private final int percentTrue;
  private final List<String> templates;
  private final AtomicReferenceArray<@Nullable Object> slots;

  public ValuePool(NodeType owner, Attribute attribute) {
    type = attribute.type();
    subject =
        ValueSubject.of(
            attribute.name(),
            Stream.concat(Stream.of(owner), owner.supertypes().stream())
                .map(NodeType::name)
                .toList());
    seed = SeedStreams.derive(owner.name().hashCode(), attribute.name().hashCode());

    templates = TemplateLexicon.ENGLISH.templates(section(), subject);
    percentTrue = type.kind() == ValueKind.BOOLEAN ? Integer.parseInt(templates.get(0)) : 0;
    slots =
        new AtomicReferenceArray<>(
            !type.choices().isEmpty() ? 0 : type.form() == null ? SLOTS : JUDGED_SLOTS);
  }

  /** A value that the type allows, or null if none was found. */
  public @Nullable Object any(SplittableRandom random) {
    List<Object> choices = type.choices();
    if (type.kind() == ValueKind.BOOLEAN) {
      return random.nextInt(100) < percentTrue;
    } else if (!choices.isEmpty()) {
      return choices.get(random.nextInt(choices.size()));
    }
    return draw(slots.length(), random);
  }

  private @Nullable Object draw(int among, SplittableRandom random) {
    int slot = random.nextInt(among);
    Object value = slots.get(slot);
    if (value == null) {
      value = create(SeedStreams.random(seed, slot));
      slots.set(slot, value);
    }
    return NO_VALUE.equals(value) ? null : value;
  }

  /** A value that differs for each serial number, as far as the type allows. */
  public @Nullable Object numbered(int serial, SplittableRandom random) {
    if (!type.choices().isEmpty()) {
      return type.choices().get(serial % type.choices().size());
    }
    Object value =
        switch (type.kind()) {
          case INTEGER -> (Object) (long) nthNumber(serial);
          case REAL -> (Object) nthNumber(serial);
          case STRING ->
              draw(serial < SLOTS ? slots.length() : STEMS, random) instanceof String text
                  ? withSerial(text, serial + 1)
                  : null;
          default -> null;
        };
    if (value != null && type.allows(value)) {
      return value;
    }
    Object sample = sample(random);
    return sample == null ? any(random) : sample;
  }

  private String section() {
    return switch (type.kind()) {
      case BOOLEAN -> "percent true";
      case INTEGER, REAL -> "numbers";
      default -> calendar() == null ? "texts" : "years";
    };
  }

  private Object create(SplittableRandom random) {
    for (int i = 0; i < ATTEMPTS && (type.kind() != ValueKind.OTHER || calendar() != null); i++) {
      Object value = fromTemplate(templates.get(random.nextInt(templates.size())), random);
      if (type.allows(value)) {
        return value;
      }
    }
    Object value = type.kind().isNumeric() ? withinRange(random) : null;
    value = value != null && type.allows(value) ? value : sample(random);
    return value == null ? NO_VALUE : value;
  }

  private Object fromTemplate(String template, SplittableRandom random) {
    DateTimeFormatter calendar = calendar();
    if (calendar == null && !type.kind().isNumeric()) {
      return TemplateLexicon.ENGLISH.expand(template, subject, random);
    }
    String[] limits = template.split("\\.\\.", -1);
    double least = Double.parseDouble(limits[0]);
    double most = Double.parseDouble(limits[1]);
    if (calendar == null) {
      return number(least, most, random);
    }
    return calendar.format(
        LocalDate.ofYearDay(random.nextInt((int) least, (int) most + 1), random.nextInt(1, 366))
            .atStartOfDay(ZoneOffset.UTC)
            .plusSeconds(random.nextInt(SECONDS_A_DAY)));
  }

  private Object withinRange(SplittableRandom random) {
    double start = Math.min(Math.max(0, type.minimum()), type.maximum());
    return number(
        start < type.maximum() ? start : Math.max(type.minimum(), start - 100),
        Math.min(type.maximum(), start + 100),
        random);
  }

  private Object number(double least, double most, SplittableRandom random) {
    if (type.kind() == ValueKind.INTEGER) {
      return (long) Math.floor(least + random.nextDouble() * (most - least + 1));
    }
    double exact = least + random.nextDouble() * (most - least);
    double rounded = most - least < 0.1 ? exact : Math.round(exact * 100) / 100.0;
    return type.singlePrecision() ? (double) (float) rounded : rounded;
  }

  /** Counts up from 1, or from the minimum, and when it reaches the maximum, down from there. */
  private double nthNumber(int serial) {
    double first = Math.ceil(Math.min(Math.max(1, type.minimum()), type.maximum()));
    return first + serial <= type.maximum() ? first + serial : Math.floor(type.maximum()) - serial;
  }

  private static String withSerial(String text, int serial) {
    int at = text.indexOf('@');
    int end = at > 0 ? at : text.length();
    boolean afterDigit = end > 0 && Character.isDigit(text.charAt(end - 1));
    String separator = afterDigit ? "-" : text.indexOf(' ') >= 0 ? " " : "";
    return text.substring(0, end) + separator + serial + text.substring(end);
  }

  private @Nullable Object sample(SplittableRandom random) {
    TextForm form = type.form();
    String text = form == null ? null : form.sample(random);
    Object value = text == null ? null : LiteralParser.parse(type, text);
    return value != null && type.allows(value) ? value : null;
  }

  private @Nullable DateTimeFormatter calendar() {
    TextForm form = type.form();
    return form == null ? null : form.calendar();
  }
}
