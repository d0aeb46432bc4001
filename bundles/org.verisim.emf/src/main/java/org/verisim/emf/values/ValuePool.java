package org.verisim.emf.values;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.emf.datatypes.LiteralParser;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TextForm;
import org.verisim.graph.schema.ValueKind;
import org.verisim.values.lexicon.ValuesByName;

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

  private static final Object NO_VALUE = new Object();

  private final DataType type;

  private final long seed;
  private final Function<SplittableRandom, ?> byName;
  private final AtomicReferenceArray<@Nullable Object> slots;

  public ValuePool(NodeType owner, Attribute attribute) {
    type = attribute.type();
    List<String> classes =
        Stream.concat(Stream.of(owner), owner.supertypes().stream()).map(NodeType::name).toList();
    seed = SeedStreams.derive(owner.name().hashCode(), attribute.name().hashCode());

    byName = sampler(new ValuesByName(attribute.name(), classes));
    slots =
        new AtomicReferenceArray<>(
            !type.choices().isEmpty() ? 0 : type.form() == null ? SLOTS : JUDGED_SLOTS);
  }

  /** A value that the type allows, or null if none was found. */
  public @Nullable Object any(SplittableRandom random) {
    List<Object> choices = type.choices();
    if (type.kind() == ValueKind.BOOLEAN) {
      return byName.apply(random);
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
                  ? ValuesByName.withSerial(text, serial + 1)
                  : null;
          default -> null;
        };
    if (value != null && type.allows(value)) {
      return value;
    }
    Object sample = sample(random);
    return sample == null ? any(random) : sample;
  }

  private Function<SplittableRandom, ?> sampler(ValuesByName values) {
    DateTimeFormatter calendar = calendar();
    return switch (type.kind()) {
      case BOOLEAN -> values.truthValues();
      case INTEGER -> values.wholeNumbers();
      case REAL -> values.reals().andThen(this::toPrecision);
      default -> calendar == null ? values.texts() : values.moments().andThen(calendar::format);
    };
  }

  private Object create(SplittableRandom random) {
    for (int i = 0; i < ATTEMPTS && (type.kind() != ValueKind.OTHER || calendar() != null); i++) {
      Object value = byName.apply(random);
      if (type.allows(value)) {
        return value;
      }
    }
    Object value = type.kind().isNumeric() ? withinRange(random) : null;
    value = value != null && type.allows(value) ? value : sample(random);
    return value == null ? NO_VALUE : value;
  }

  private Object withinRange(SplittableRandom random) {
    double start = Math.min(Math.max(0, type.minimum()), type.maximum());
    double least = start < type.maximum() ? start : Math.max(type.minimum(), start - 100);
    double most = Math.min(type.maximum(), start + 100);
    return type.kind() == ValueKind.INTEGER
        ? (Object) ValuesByName.wholeNumber(least, most, random)
        : (Object) toPrecision(ValuesByName.real(least, most, random));
  }

  private double toPrecision(double real) {
    return type.singlePrecision() ? (double) (float) real : real;
  }

  /** Counts up from 1, or from the minimum, and when it reaches the maximum, down from there. */
  private double nthNumber(int serial) {
    double first = Math.ceil(Math.min(Math.max(1, type.minimum()), type.maximum()));
    return first + serial <= type.maximum() ? first + serial : Math.floor(type.maximum()) - serial;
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
