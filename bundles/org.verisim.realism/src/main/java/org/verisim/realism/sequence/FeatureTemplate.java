package org.verisim.realism.sequence;

import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.SeedStreams;

/**
 * A combination of predictors. Each case of it, one value for each predictor, has a weight in the
 * odds.
 */
public final class FeatureTemplate {
  private static final String SEPARATOR = ", ";
  private static final int FIRST_OF_OPTION = Predictor.OPTION.ordinal();

  /** Odd and unrelated, so that the same token means something else in each predictor. */
  private static final long[] FACTORS =
      LongStream.range(0, Predictor.TOTAL)
          .map(predictor -> SeedStreams.mix(predictor + 1) | 1)
          .toArray();

  private final String name;
  private final long salt;
  private final int[] predictors;
  private final int[] ofDecision;

  /** Up to three predictors of the option, unrolled because this is the innermost loop. */
  private final int first;

  private final int second;
  private final int third;
  private final long firstFactor;
  private final long secondFactor;
  private final long thirdFactor;

  FeatureTemplate(String name) {
    this.name = name;
    salt = HashedTokens.parse(name);
    predictors =
        Stream.of(name.split(" "))
            .mapToInt(predictor -> Predictor.named(predictor).ordinal())
            .toArray();
    ofDecision =
        IntStream.of(predictors).filter(predictor -> predictor < FIRST_OF_OPTION).toArray();
    int[] own =
        IntStream.of(predictors).filter(predictor -> predictor >= FIRST_OF_OPTION).toArray();
    if (own.length > 3) {
      throw new IllegalArgumentException("too many predictors of the option: " + name);
    }
    first = own[0] - FIRST_OF_OPTION;
    second = own[1 % own.length] - FIRST_OF_OPTION;
    third = own[2 % own.length] - FIRST_OF_OPTION;
    firstFactor = FACTORS[own[0]];
    secondFactor = own.length > 1 ? FACTORS[own[1]] : 0;
    thirdFactor = own.length > 2 ? FACTORS[own[2]] : 0;
  }

  /** The names of its predictors. */
  public String name() {
    return name;
  }

  /** Whether its weights differ from style to style, and so rest on few samples. */
  public boolean isOfStyle() {
    return IntStream.of(predictors).anyMatch(predictor -> predictor == Predictor.STYLE.ordinal());
  }

  /** The key of an option's case, from the {@link TemplateSet#stems stem}. */
  public long key(long stem, DecisionOption option) {
    long[] own = option.predictors;
    return stem + own[first] * firstFactor + own[second] * secondFactor + own[third] * thirdFactor;
  }

  /** The key of a spelt case. */
  long key(String spelling, ToLongFunction<String> token) {
    long key = salt;
    int from = 0;
    for (int i = 0; i < predictors.length; i++) {
      int to = i == predictors.length - 1 ? spelling.length() : spelling.indexOf(SEPARATOR, from);
      key += FACTORS[predictors[i]] * token.applyAsLong(spelling.substring(from, to));
      from = to + SEPARATOR.length();
    }
    return key;
  }

  /** Whether a spelt case has one value for each predictor. */
  public boolean fits(String spelling) {
    int separators = spelling.length() - spelling.replace(SEPARATOR, " ").length();
    return separators == predictors.length - 1;
  }

  /** The values of an option's case, as tokens. */
  public long[] values(Decision decision, DecisionOption option) {
    long[] values = new long[predictors.length];
    for (int i = 0; i < predictors.length; i++) {
      values[i] =
          predictors[i] < FIRST_OF_OPTION
              ? decision.predictors[predictors[i]]
              : option.predictors[predictors[i] - FIRST_OF_OPTION];
    }
    return values;
  }

  public static String spell(long[] values, HashedTokens tokens) {
    return LongStream.of(values).mapToObj(tokens::spell).collect(Collectors.joining(SEPARATOR));
  }

  long stem(Decision decision) {
    long key = salt;
    for (int predictor : ofDecision) {
      key += FACTORS[predictor] * decision.predictors[predictor];
    }
    return key;
  }

  Predictor furthestPredictor() {
    return Predictor.values()[IntStream.of(predictors).max().orElseThrow()];
  }
}
