package org.verisim.values.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.values.random.SplitMixStream;

class RegexSamplerTest {
  private static final int ANY = Integer.MAX_VALUE;
  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "1",
          "-",
          ".",
          "\\d",
          "\\w",
          "\\W",
          "\\S",
          "\\.",
          "[a-c]",
          "[^a]",
          "[]a]",
          "[a-z&&[^b-y]]",
          "[a[0-2]]",
          "\\p{Upper}",
          "\\p{Lu}",
          "\\PL",
          "\\Q*1\\E",
          "\\x41",
          "\\0101",
          "é",
          "😀",
          " ");
  private static final List<String> CONDITIONS =
      List.of("^", "$", "\\b", "\\1", "(?i)", "(?x)", "(?m)");
  private static final List<String> GROUPS = List.of("(", "(", "(?:", "(?i:", "(?>", "(?=", "(?!");
  private static final List<String> COUNTS =
      List.of("?", "*", "+", "{2}", "{0,2}", "{1,}", "+?", "*+");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\p{Upper}{2}-\\d{3}",
        "\\p{Lu}\\p{Ll}+",
        "\\p{IsAlphabetic}{4}\\p{Punct}",
        "\\p{javaLowerCase}\\p{XDigit}{3}",
        "[a-z&&[^aeiou]]{5}",
        "[\\p{L}&&\\P{Lu}]{5}",
        "\\w+?@\\w++\\.com",
        "^\\d{3}$|\\A[a-f]{2}\\z",
        "\\Qa.b[\\E\\d{3}",
        "(?i)abcdef(?-i)g",
        "(?x) [a-c] {4} # letters\n \\d",
        "([a-z]{6})-\\1",
        "(?<tag>[a-z]{5})=\\k<tag>",
        "(?!000)\\d{3}",
        "(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[!?]).{8,}",
        "(?=prefix)\\w{9}",
        "\\w{9}(?<=suffix)",
        "\\b\\w+\\b \\w",
        "(|a)\\d\\d",
        "[^\\s,]+\\h\\S",
        ".*a.{30}",
        "(((a*b)*c)*d)*e\\d",
        "\\d{110000}"
      })
  void matchesAreReadableAndVaried(String regex) {
    List<String> samples = samples(regex, 12);
    assertEquals(24, samples.size());
    assertEquals(
        List.of(),
        samples.stream().filter(one -> !one.chars().allMatch(c -> c >= ' ' && c <= '~')).toList());
    assertTrue(Set.copyOf(samples).size() > 12, regex);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\p{IsGreek}{3}",
        "\\p{InCyrillic}{3}",
        "[^\\x00-\\x7F]{3}",
        "[à-ö]{3}",
        "[😀-😏]{3}",
        "\\uD83D\\uDE00\\t\\N{DIGIT ONE}"
      })
  void aClassWithoutAsciiGivesItsOwnCharacters(String regex) {
    assertEquals(10, samples(regex, 5).size());
    assertNotNull(RegexSampler.ofJava(regex).within(3, 3).apply(new SplitMixStream()));
  }

  /** Whatever is drawn matches, and where a blind search finds a match, so does the sampler. */
  @Test
  void samplesOfRandomExpressionsMatch() {
    int seeds = 400 * Integer.getInteger("verisim.seeds", 1);
    int satisfiable = 0;
    List<String> missed = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String regex = expression(random, 2);
      if (RegexSampler.tryJava(regex).isEmpty()) {
        assertThrows(PatternSyntaxException.class, () -> Pattern.compile(regex));
        continue;
      }
      Pattern pattern = Pattern.compile(regex);
      Optional<String> drawn = RegexSampler.ofJava(regex).draw(random, SampleAlphabet.PRINTABLE);
      drawn.ifPresent(text -> assertTrue(pattern.matcher(text).matches(), regex + " gave " + text));
      if (Stream.generate(() -> blindGuess(random))
          .limit(100)
          .anyMatch(pattern.asMatchPredicate())) {
        satisfiable++;
        samples(regex, 3);
        if (drawn.isEmpty()) {
          missed.add(regex);
        }
      }
    }
    assertTrue(satisfiable > seeds / 4, "only " + satisfiable);
    assertTrue(missed.size() <= satisfiable / 100, missed.toString());
  }

  @Test
  void distinctStringsAreTheWholeLanguage() {
    DistinctStrings distinct =
        RegexSampler.ofJava("^(a|ab|b)b?$|[\\p{Digit}&&[^2-9]]").distinct(0, ANY, 7, 1);
    assertEquals(7, distinct.supply());
    assertEquals(
        Set.of("a", "ab", "b", "abb", "bb", "0", "1"),
        LongStream.range(0, 7)
            .mapToObj(id -> distinct.strings().at(id, new SplitMixStream()))
            .collect(Collectors.toSet()));
  }

  @Test
  void lengthsAreMetWithALookAroundToo() {
    Function<SplitMixStream, String> strings = RegexSampler.ofJava("(?!x)[a-z]+").within(40, 40);
    IntStream.range(0, 20)
        .forEach(id -> assertEquals(40, strings.apply(new SplitMixStream().at(1, id)).length()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(?=a)b", "a++a", "a^b", "(a{9999}){9999}", "((a+)+)+(?<!a)"})
  void whatHasNoMatchWithinReachGivesNone(String regex) {
    RegexSampler sampler = RegexSampler.ofJava(regex);
    assertEquals(Optional.empty(), sampler.draw(new SplittableRandom(1), SampleAlphabet.PRINTABLE));
    assertNull(sampler.within(0, ANY).apply(new SplitMixStream()));
    assertThrows(IllegalArgumentException.class, () -> sampler.distinct(0, ANY, 1, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [a-z-[aeiou]]{4};        [b-df-hj-np-tv-z]{4}
      [a-e-[a-d-[b]]]{4};      [be]{4}
      [^a-z-[A-Z]]{4};         \\d{4}
      ^a$[&&b];                \\^a\\$b
      x-[ab]\\[;               x-[ab]\\[
      \\i\\c\\w\\W;            [A-Za-z][A-Za-z0-9]{2}[\\p{Punct} ]
      \\p{IsGreek}\\P{IsBasicLatin}; \\p{InGreek}[^\\p{ASCII}]
      """)
  void xmlSchemaHasAMeaningOfItsOwn(String facet, String shape) {
    RegexSampler sampler = RegexSampler.tryXmlSchema(facet).orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50; i++) {
      String text = sampler.draw(random, SampleAlphabet.ALPHANUMERIC).orElseThrow();
      assertTrue(text.matches(shape), text);
    }
  }

  /** What both ways of drawing find, which must all match. */
  private static List<String> samples(String regex, int count) {
    RegexSampler sampler = RegexSampler.ofJava(regex);
    Function<SplitMixStream, String> even = sampler.within(0, ANY);
    List<String> samples = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      sampler.draw(new SplittableRandom(id), SampleAlphabet.ALPHANUMERIC).ifPresent(samples::add);
      Optional.ofNullable(even.apply(new SplitMixStream().at(1, id))).ifPresent(samples::add);
    }
    samples.forEach(text -> assertTrue(text.matches(regex), regex + " gave " + text));
    return samples;
  }

  private static String expression(SplittableRandom random, int depth) {
    StringBuilder regex = new StringBuilder();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int kind = random.nextInt(10);
      regex.append(
          kind == 0
              ? any(CONDITIONS, random)
              : kind < 4 && depth > 0
                  ? any(GROUPS, random) + expression(random, depth - 1) + ")"
                  : any(ATOMS, random));
      regex
          .append(random.nextInt(3) == 0 ? any(COUNTS, random) : "")
          .append(random.nextInt(6) == 0 ? "|" : "");
    }
    return regex.toString();
  }

  private static String blindGuess(SplittableRandom random) {
    return Stream.generate(() -> any(List.of("a", "b", "A", "1", "-", "."), random))
        .limit(random.nextInt(4))
        .collect(Collectors.joining());
  }

  private static String any(List<String> options, SplittableRandom random) {
    return options.get(random.nextInt(options.size()));
  }
}
