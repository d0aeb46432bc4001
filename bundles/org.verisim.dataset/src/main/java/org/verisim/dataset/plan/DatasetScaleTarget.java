package org.verisim.dataset.plan;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/** The totals to which the types' counts are scaled. Nodes and edges go together, bytes alone. */
public record DatasetScaleTarget(
    @Nullable Long nodes, @Nullable Long edges, @Nullable Long bytes, Location location) {
  public static final DatasetScaleTarget AS_COUNTED =
      new DatasetScaleTarget(null, null, null, Location.NOWHERE);

  private static final Pattern SIZE =
      Pattern.compile("(?i)\\s*(\\d{1,18}(?:\\.\\d{1,9})?)\\s*(?:([KMGTP])(i?))?B?\\s*");

  /** Reads a size such as {@code 2GB} (powers of 1000) or {@code 1.5GiB} (powers of 1024). */
  public static long bytes(String text, Location location) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      throw new InputException(
          location, "'" + text + "' is not a size; write it like 500MB or 2GB");
    }
    String prefix = size.group(2);
    int power = prefix == null ? 0 : "KMGTP".indexOf(prefix.toUpperCase(Locale.ROOT)) + 1;
    double unit = "i".equalsIgnoreCase(size.group(3)) ? 1024 : 1000;
    return Math.round(Double.parseDouble(size.group(1)) * Math.pow(unit, power));
  }
}
