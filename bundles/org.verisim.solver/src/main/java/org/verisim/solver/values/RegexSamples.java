package org.verisim.solver.values;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;

/** Draws strings that match a regular expression. */
public final class RegexSamples {
  private static final int LONGEST_REPETITION = 8;

  private RegexSamples() {}

  /** Empty if the expression is beyond the generator. */
  public static Optional<String> draw(String regex, SplittableRandom random) {
    RgxGenProperties properties = new RgxGenProperties();
    RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(properties, LONGEST_REPETITION);
    try {
      return Optional.of(RgxGen.parse(properties, regex).generate(new Random(random.nextLong())));
    } catch (RuntimeException unsupported) {
      return Optional.empty();
    }
  }
}
