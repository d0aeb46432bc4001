package org.verisim.realism.sequence;

import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.SeedStreams;

/** A combination of cues. Each case of it, one value for each cue, has a weight in the odds. */
public final class FeatureTemplate {
  private static final String SEPARATOR = ", ";
  private static final int FIRST_OF_OPTION = Predictor.OPTION.ordinal();

  /** Odd and unrelated, so that the same token means something else in each cue. */
  private static final long[] FACTORS =
      LongStream.range(0, Predictor.TOTAL).map(cue -> SeedStreams.mix(cue + 1) | 1).toArray();

  private final String name;
  private final long salt;
  private final int[] cues;
  private final int[] ofMenu;

  /** Up to three cues of the option, unrolled because this is the innermost loop. */
  private final int first;

  private final int second;
  private final int third;
  private final long firstFactor;
  private final long secondFactor;
  private final long thirdFactor;

  FeatureTemplate(String name) {
    this.name = name;
    salt = HashedTokens.parse(name);
    cues = Stream.of(name.split(" ")).mapToInt(cue -> Predictor.named(cue).ordinal()).toArray();
    ofMenu = IntStream.of(cues).filter(cue -> cue < FIRST_OF_OPTION).toArray();
    int[] own = IntStream.of(cues).filter(cue -> cue >= FIRST_OF_OPTION).toArray();
    if (own.length > 3) {
      throw new IllegalArgumentException("too many cues of the option: " + name);
    }
    first = own[0] - FIRST_OF_OPTION;
    second = own[1 % own.length] - FIRST_OF_OPTION;
    third = own[2 % own.length] - FIRST_OF_OPTION;
    firstFactor = FACTORS[own[0]];
    secondFactor = own.length > 1 ? FACTORS[own[1]] : 0;
    thirdFactor = own.length > 2 ? FACTORS[own[2]] : 0;
  }

  /** The names of its cues. */
  public String name() {
    return name;
  }

  /** Whether its weights differ from style to style, and so rest on few samples. */
  public boolean isOfStyle() {
    return IntStream.of(cues).anyMatch(cue -> cue == Predictor.STYLE.ordinal());
  }

  /** The key of an option's case, from the {@link TemplateSet#stems stem}. */
  public long key(long stem, DecisionOption option) {
    long[] own = option.cues;
    return stem + own[first] * firstFactor + own[second] * secondFactor + own[third] * thirdFactor;
  }

  /** The key of a spelt case. */
  long key(String spelling, ToLongFunction<String> token) {
    long key = salt;
    int from = 0;
    for (int i = 0; i < cues.length; i++) {
      int to = i == cues.length - 1 ? spelling.length() : spelling.indexOf(SEPARATOR, from);
      key += FACTORS[cues[i]] * token.applyAsLong(spelling.substring(from, to));
      from = to + SEPARATOR.length();
    }
    return key;
  }

  /** Whether a spelt case has one value for each cue. */
  public boolean fits(String spelling) {
    int separators = spelling.length() - spelling.replace(SEPARATOR, " ").length();
    return separators == cues.length - 1;
  }

  /** The values of an option's case, as tokens. */
  public long[] values(Decision menu, DecisionOption option) {
    long[] values = new long[cues.length];
    for (int i = 0; i < cues.length; i++) {
      values[i] =
          cues[i] < FIRST_OF_OPTION ? menu.cues[cues[i]] : option.cues[cues[i] - FIRST_OF_OPTION];
    }
    return values;
  }

  public static String spell(long[] values, HashedTokens words) {
    return LongStream.of(values).mapToObj(words::spell).collect(Collectors.joining(SEPARATOR));
  }

  long stem(Decision menu) {
    long key = salt;
    for (int cue : ofMenu) {
      key += FACTORS[cue] * menu.cues[cue];
    }
    return key;
  }

  Predictor furthestCue() {
    return Predictor.values()[IntStream.of(cues).max().orElseThrow()];
  }
}
