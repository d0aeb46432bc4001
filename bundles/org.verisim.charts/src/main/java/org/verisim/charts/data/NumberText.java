package org.verisim.charts.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class NumberText {
  /** Stands for a figure that does not exist, such as the spread of one model. */
  public static final String NONE = "n/a";

  private NumberText() {}

  /** Three significant digits, or all before the point. */
  public static String brief(double number) {
    if (!Double.isFinite(number)) {
      return NONE;
    }
    return Math.abs(number) >= 100
        ? fixed(number, 0)
        : new BigDecimal(number).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  public static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? String.format(Locale.ROOT, "%." + decimals + "f", number)
        : NONE;
  }

  /** A share as a whole percentage, which says 0% and 100% only when it is exactly so. */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return NONE;
    }
    double percent = 100 * share;
    if (percent > 0 && percent < 0.5) {
      return "<1%";
    }
    return percent >= 99.5 && percent < 100 ? ">99%" : fixed(percent, 0) + "%";
  }

  /** A share as a percentage with one decimal. */
  public static String finePercent(double share) {
    return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : NONE;
  }
}
