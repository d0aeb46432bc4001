package org.verisim.dataset.survey;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.LongStream;
import org.verisim.dataset.types.OrderedType;

/** Cuts a range of codes into bins that start at round values. */
final class BinBorders {
  private static final long DAY = 86_400;
  private static final double YEAR = 365.25;

  private BinBorders() {}

  /** The first code of each of at most about so many bins. */
  static long[] of(OrderedType type, long least, long most, int bins) {
    long day = type.kind() == OrderedType.Kind.DATE ? 1 : DAY;
    double width = ((double) most - (double) least + 1) / bins;
    boolean calendar =
        type.kind() == OrderedType.Kind.DATE || type.kind() == OrderedType.Kind.TIMESTAMP;
    LongStream starts;
    if (calendar && width > YEAR / 3 * (double) day) {
      starts =
          multiples(year(least, day), year(most, day), round(width / (YEAR * (double) day)))
              .map(year -> LocalDate.ofYearDay((int) year, 1).toEpochDay() * day);
    } else {
      long unit =
          type.isNumber() || day == 1
              ? 1
              : width > DAY / 2.0 ? DAY : width > 1800 ? 3600 : width > 30 ? 60 : 1;
      starts = multiples(least, most, unit * round(width / (double) unit));
    }
    return starts.map(start -> Math.max(start, type.least())).toArray();
  }

  private static long year(long code, long day) {
    return LocalDate.ofEpochDay(Math.floorDiv(code, day)).getYear();
  }

  private static LongStream multiples(long least, long most, long step) {
    return LongStream.rangeClosed(Math.floorDiv(least, step), Math.floorDiv(most, step))
        .map(count -> OrderedType.times(count, step));
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  private static long round(double width) {
    long power = (long) Math.pow(10, Math.max(0, Math.floor(Math.log10(width))));
    return LongStream.of(1, 2, 5, 10)
        .map(digit -> digit * power)
        .filter(step -> (double) step >= width)
        .findFirst()
        .orElse(power);
  }

  static String label(OrderedType type, long code) {
    return type.isNumber()
        ? String.format(
                Locale.ROOT,
                Math.abs(code / type.unit()) < 10_000 ? "%.15f" : "%,.15f",
                BigDecimal.valueOf(code, type.scale()))
            .replaceAll("\\.?0*$", "")
        : type.value(code).toString().replace("T00:00:00Z", "");
  }
}
