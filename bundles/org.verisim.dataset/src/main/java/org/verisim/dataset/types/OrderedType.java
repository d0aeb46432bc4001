package org.verisim.dataset.types;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.PlanTerm;

/**
 * A type whose values map in order onto whole numbers, their codes: decimals without their point,
 * dates as days, and times as seconds. Distributions and constraints work on codes.
 *
 * @param least the code of the least value, or the kind's own limit; likewise {@code most}
 */
public record OrderedType(Kind kind, int scale, long least, long most) implements PropertyType {
  private static final long DAY = 86_400;
  public static final OrderedType INTEGER = unlimited(Kind.INTEGER, 0);

  /** With the limits of its codes, and the range in which values lie if no other is given. */
  public enum Kind {
    // The least long stands for a missing value where codes are compared.
    INTEGER(-Long.MAX_VALUE, Long.MAX_VALUE, 0, 1_000_000),
    DECIMAL(-999_999_999_999_999_999L, 999_999_999_999_999_999L, 0, 1_000),
    DATE(-719_162, 2_932_896, 10_957, 20_088),
    TIMESTAMP(-719_162 * DAY, 2_932_897 * DAY - 1, 10_957 * DAY, 20_089 * DAY - 1),
    DURATION(-Long.MAX_VALUE, Long.MAX_VALUE, 0, DAY);

    private final long least;
    private final long most;
    private final long usualLeast;
    private final long usualMost;

    Kind(long least, long most, long usualLeast, long usualMost) {
      this.least = least;
      this.most = most;
      this.usualLeast = usualLeast;
      this.usualMost = usualMost;
    }
  }

  static OrderedType unlimited(Kind kind, int scale) {
    return new OrderedType(kind, scale, kind.least, kind.most);
  }

  /** The part of this type that the arguments min, max, above and below leave. */
  public OrderedType within(CallArguments limits) {
    long from = least;
    long to = most;
    for (String key : List.of("min", "above", "max", "below")) {
      if (limits.has(key)) {
        long code = code(unlimited(kind, scale).constant(limits.get(key)));
        switch (key) {
          case "min" -> from = Math.max(from, code);
          case "above" -> from = Math.max(from, plus(code, 1));
          case "max" -> to = Math.min(to, code);
          default -> to = Math.min(to, code - 1);
        }
      }
    }
    limits.require(from <= to, "no " + describe() + " lies in this range; widen it");
    return new OrderedType(kind, scale, from, to);
  }

  public boolean hasMost() {
    return most < kind.most;
  }

  /** With the usual range in place of a missing limit, wide enough for so many values. */
  public OrderedType closed(long values) {
    long width = Math.max(values, times(kind.usualMost - kind.usualLeast, unit()));
    long usualMost = plus(kind.usualLeast, width);
    long from =
        least > kind.least
            ? least
            : most > kind.usualLeast + values ? kind.usualLeast : plus(most, -width);
    long to = hasMost() ? most : plus(from, values) < usualMost ? usualMost : plus(from, width);
    return new OrderedType(kind, scale, Math.max(least, from), Math.min(most, to));
  }

  /** The codes in the number 1. */
  public long unit() {
    return BigInteger.TEN.pow(scale).longValue();
  }

  public Object value(long code) {
    return switch (kind) {
      case INTEGER -> Long.valueOf(code);
      case DECIMAL -> BigDecimal.valueOf(code, scale);
      case DATE -> LocalDate.ofEpochDay(code);
      case TIMESTAMP -> Instant.ofEpochSecond(code);
      case DURATION -> Duration.ofSeconds(code);
    };
  }

  public long code(Object value) {
    return switch (kind) {
      case INTEGER -> (Long) value;
      case DECIMAL -> ((BigDecimal) value).scaleByPowerOfTen(scale).longValue();
      case DATE -> ((LocalDate) value).toEpochDay();
      case TIMESTAMP -> ((Instant) value).getEpochSecond();
      case DURATION -> ((Duration) value).toSeconds();
    };
  }

  /** What turns this type's codes into the finer of two types' codes; 0 if they do not compare. */
  public long factorBeside(OrderedType other) {
    if (isNumber() && other.isNumber()) {
      return Math.max(1, other.unit() / unit());
    } else if (kind == Kind.DATE && other.kind == Kind.TIMESTAMP) {
      return DAY;
    }
    return kind == other.kind || (kind == Kind.TIMESTAMP && other.kind == Kind.DATE) ? 1 : 0;
  }

  public boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.DECIMAL;
  }

  /** A point on the scale of codes, which for numbers may lie between two values. */
  public double point(PlanTerm term) {
    return isNumber()
        ? CallArguments.number(term) * unit()
        : code(unlimited(kind, scale).constant(term));
  }

  /** A difference in codes: a number (of days for dates, of seconds for times) or a duration. */
  public double span(PlanTerm term) {
    if (isNumber() || term instanceof PlanTerm.Numeral) {
      return CallArguments.number(term) * unit();
    }
    return unlimited(Kind.DURATION, 0).point(term) / (kind == Kind.DATE ? DAY : 1);
  }

  @Override
  public String describe() {
    String name =
        switch (kind) {
          case INTEGER -> "integer";
          case DECIMAL -> "decimal with " + scale + " places";
          case DATE -> least > kind.least || hasMost() ? "date" : "date (such as 2024-02-29)";
          case TIMESTAMP ->
              least > kind.least || hasMost()
                  ? "timestamp"
                  : "timestamp (such as 2024-02-29T12:00:00Z)";
          case DURATION ->
              least > kind.least || hasMost() ? "duration" : "duration (such as P2DT1H30M)";
        };
    return name
        + (least > kind.least ? " from " + value(least) : "")
        + (hasMost() ? " up to " + value(most) : "");
  }

  @Override
  public boolean admits(Object value) {
    if (!value(0).getClass().isInstance(value)) {
      return false;
    }
    long code = code(value);
    return code >= least && code <= most && value(code).equals(value);
  }

  @Override
  public @Nullable Object parse(String text) {
    try {
      return switch (kind) {
        case INTEGER, DECIMAL ->
            value(new BigDecimal(text).scaleByPowerOfTen(scale).longValueExact());
        case DATE -> LocalDate.parse(text);
        case TIMESTAMP ->
            Instant.parse(
                text.contains("T")
                    ? text.matches(".*T[\\d:.]*") ? text + "Z" : text
                    : text + "T00:00:00Z");
        case DURATION -> Duration.parse(text);
      };
    } catch (NumberFormatException | ArithmeticException | DateTimeException malformed) {
      return null;
    }
  }

  /** A sum that stops at the limits of codes. */
  public static long plus(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 || sum == Long.MIN_VALUE
        ? Long.signum(a) * Long.MAX_VALUE
        : sum;
  }

  /** A product with a positive factor that stops at the limits of codes. */
  public static long times(long code, long factor) {
    long product = code * factor;
    return Math.multiplyHigh(code, factor) == product >> 63
        ? product
        : Long.signum(code) * Long.MAX_VALUE;
  }
}
