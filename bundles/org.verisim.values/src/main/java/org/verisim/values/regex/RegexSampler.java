package org.verisim.values.regex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.SplitMixStream;

/**
 * Draws strings that match a regular expression, in Java's syntax or XML Schema's. It is safe to
 * share between threads.
 *
 * <p>A string is derived from the expression's tree, or, where strings must be spread evenly or all
 * differ, picked by counting ({@link RegularLanguage}). Look-arounds, back-references, boundaries
 * and possessive repeats make the tree admit too much; then candidates are derived until
 * java.util.regex accepts one. So every result matches, but a rare match may not be found. Tries
 * and steps are capped.
 */
public final class RegexSampler {
  /** How far a repeat, or a string, goes beyond its least length where nothing limits it. */
  private static final int SPREAD = 8;

  /** For a caller that has other ways to a value, and for one that has none. */
  private static final int FEW_TRIES = 100;

  private static final int MANY_TRIES = 20_000;

  private static final int MOST_CACHED = 1024;
  private static final Map<String, Optional<RegexSampler>> CACHED = new ConcurrentHashMap<>();

  private final Pattern pattern;
  private final RegexParser.Parsed parsed;

  private RegexSampler(Pattern pattern) {
    this.pattern = pattern;
    parsed = RegexParser.parse(pattern);
  }

  /**
   * Throws an {@link IllegalArgumentException} with the reason if the expression cannot be read.
   */
  public static RegexSampler ofJava(String regex) {
    return new RegexSampler(Pattern.compile(regex));
  }

  /**
   * Nothing if it cannot be read. Samplers are kept, for callers that meet one expression often.
   */
  public static Optional<RegexSampler> tryJava(String regex) {
    if (CACHED.size() > MOST_CACHED) {
      CACHED.clear();
    }
    return CACHED.computeIfAbsent(regex, RegexSampler::read);
  }

  /** The same for a pattern facet. */
  public static Optional<RegexSampler> tryXmlSchema(String facet) {
    return tryJava(XmlSchemaRegex.toJava(facet));
  }

  private static Optional<RegexSampler> read(String regex) {
    try {
      return Optional.of(ofJava(regex));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** A short match, in which every branch is as likely, or nothing if none was found. */
  public Optional<String> draw(RandomGenerator random, SampleAlphabet preferred) {
    return Optional.ofNullable(derive(random::nextInt, preferred, 0, Integer.MAX_VALUE, FEW_TRIES));
  }

  /**
   * Draws matches of so many code points, or null where it finds none. If they can be counted,
   * every length is as likely, and within it every string.
   *
   * @throws IllegalArgumentException if it is certain that there is none
   */
  public Function<SplitMixStream, @Nullable String> within(int minLength, int maxLength) {
    Function<SplitMixStream, @Nullable String> derived =
        dice -> derive(dice::index, SampleAlphabet.PRINTABLE, minLength, maxLength, MANY_TRIES);
    try {
      return parsed.exact()
          ? new RegularLanguage(parsed.tree(), minLength, maxLength, SPREAD).uniform()
          : derived;
    } catch (AutomatonTooLargeException uncountable) {
      return derived;
    }
  }

  /**
   * So many different matches, shuffled by a key.
   *
   * @throws IllegalArgumentException with the reason, if the matches cannot be counted
   */
  public DistinctStrings distinct(int minLength, int maxLength, long count, long key) {
    if (!parsed.exact()) {
      throw new IllegalArgumentException(
          "its strings cannot be counted, as it has a look-around, back-reference, boundary, inner anchor,"
              + " atomic group or possessive repeat");
    }
    try {
      return new RegularLanguage(parsed.tree(), minLength, maxLength, 3 * SPREAD)
          .distinct(count, key);
    } catch (AutomatonTooLargeException uncountable) {
      throw new IllegalArgumentException(
          "it is too large for its strings to be counted", uncountable);
    }
  }

  private @Nullable String derive(
      IntUnaryOperator below, SampleAlphabet preferred, int minLength, int maxLength, int tries) {
    long steps = 0;
    for (int tried = 0; tried < tries && steps < 4L * RandomDerivation.MOST_STEPS; tried++) {
      // Later tries vary what earlier ones may have failed for: the alphabet, and the length.
      SampleAlphabet alphabet =
          tried % 4 < 2
              ? preferred
              : tried % 4 == 2 ? SampleAlphabet.PRINTABLE : SampleAlphabet.ALPHANUMERIC;
      int widest =
          (int) Math.min(RandomDerivation.MOST_STEPS, 2L * Math.max(minLength, 2 * SPREAD));
      RandomDerivation derivation =
          new RandomDerivation(below, alphabet, tried == 0 ? SPREAD : 1 + below.applyAsInt(widest));
      String text = derivation.of(parsed.tree());
      steps += derivation.steps();
      for (String candidate :
          text == null
              ? List.<String>of()
              : parsed.exact() ? List.of(text) : List.of(text, derivation.patched())) {
        int length = candidate.codePointCount(0, candidate.length());
        if (length >= minLength && length <= maxLength) {
          MeteredText metered = new MeteredText(candidate);
          if (parsed.exact() || metered.matches(pattern)) {
            return candidate;
          }
          steps += metered.reads();
        }
      }
    }
    return null;
  }
}
