package org.verisim.cli;

import java.time.Duration;
import java.util.Locale;

/** Numbers as summaries show them, the same in every locale. */
final class SummaryWords {
  private SummaryWords() {}

  /** Such as "1 model" and "1,000 models". */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "90 to 110 objects", or "100 objects" where both ends are equal. */
  static String range(long least, long greatest, String noun) {
    return (least == greatest ? "" : number(least) + " to ") + count(greatest, noun);
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
  }
}
