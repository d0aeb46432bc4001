package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.verisim.base.SeedStreams;

/**
 * Descriptions as hashes. A phrase is a series of words, and a bag is a sum of phrases. Hashing the
 * spelling of either gives the same token as composing it, so that a profile can be text while the
 * builder handles only numbers.
 *
 * <p>Source: feature hashing. Invariant: parsing a token's spelling gives the token. Cost: constant
 * for each composition.
 */
public final class HashedTokens {
  /** The empty bag, and the value of a predictor that does not apply. */
  static final long NONE = 0;

  private static final String NO_TEXT = "-";
  private static final Pattern PLUS = Pattern.compile(" \\+ ");
  private static final Pattern TIMES = Pattern.compile("\\d{1,9}\\*");
  private static final int EXACT_NUMBERS = 8;
  private static final long[] NUMBERS = LongStream.range(0, 64).map(n -> hash("" + n)).toArray();

  private sealed interface Source {}

  private record Word(String text) implements Source {}

  private record Phrase(long start, long word) implements Source {}

  private record Bag(long others, long phrase) implements Source {}

  private final boolean spelling;
  private final LongIndex known = new LongIndex();
  private final List<Source> sources = new ArrayList<>();

  private HashedTokens(boolean spelling) {
    this.spelling = spelling;
    for (int number = 0; spelling && number < NUMBERS.length; number++) {
      word("" + number);
    }
  }

  /** Tokens that remember how each token came about. For one thread. */
  public static HashedTokens spelling() {
    return new HashedTokens(true);
  }

  /** Tokens that cannot {@link #spell}, and can be shared between threads. */
  public static HashedTokens hashOnly() {
    return new HashedTokens(false);
  }

  /** The token of what {@link #spell} wrote. */
  static long parse(String text) {
    long bag = NONE;
    for (String member : text.equals(NO_TEXT) ? new String[0] : PLUS.split(text, -1)) {
      String[] words = member.split(" ", -1);
      boolean repeated = words.length > 1 && TIMES.matcher(words[0]).matches();
      long phrase = hash(words[repeated ? 1 : 0]);
      for (int i = repeated ? 2 : 1; i < words.length; i++) {
        phrase = SeedStreams.derive(phrase, hash(words[i]));
      }
      bag += repeated ? phrase * Long.parseLong(words[0].replace("*", "")) : phrase;
    }
    return bag;
  }

  /** A small number, cut off at 63. */
  static long number(int value) {
    return NUMBERS[Math.max(0, Math.min(NUMBERS.length - 1, value))];
  }

  /** A count: itself up to 8, and then one step for each half doubling. */
  static long fine(int count) {
    if (count <= EXACT_NUMBERS) {
      return number(count);
    }
    return number(66 - Long.numberOfLeadingZeros((long) count * count));
  }

  /** A count's number of binary digits. */
  static long coarse(int count) {
    return number(32 - Integer.numberOfLeadingZeros(Math.max(0, count)));
  }

  long word(String text) {
    String plain = text.replaceAll("[\\s,+*]", "_");
    long token = hash(plain);
    if (isNew(token)) {
      sources.add(new Word(plain));
    }
    return token;
  }

  /** A word or phrase, followed by a word. */
  long then(long start, long word) {
    long token = SeedStreams.derive(start, word);
    if (isNew(token)) {
      sources.add(new Phrase(start, word));
    }
    return token;
  }

  /** A bag with one more word or phrase. */
  long plus(long bag, long phrase) {
    long token = bag + phrase;
    if (isNew(token)) {
      sources.add(new Bag(bag, phrase));
    }
    return token;
  }

  /** The text of a token that was composed here. */
  public String spell(long token) {
    if (token == NONE) {
      return NO_TEXT;
    }
    Source source = sources.get(known.find(token));
    if (source instanceof Word word) {
      return word.text();
    } else if (source instanceof Phrase phrase) {
      return spell(phrase.start()) + " " + spell(phrase.word());
    }
    Map<String, Integer> members = new TreeMap<>();
    long rest = token;
    while (sources.get(known.find(rest)) instanceof Bag bag) {
      members.merge(spell(bag.phrase()), 1, Integer::sum);
      rest = bag.others();
    }
    members.merge(spell(rest), 1, Integer::sum);
    return members.entrySet().stream()
        .map(member -> (member.getValue() > 1 ? member.getValue() + "* " : "") + member.getKey())
        .collect(Collectors.joining(" + "));
  }

  private boolean isNew(long token) {
    return spelling && known.add(token) == sources.size();
  }

  private static long hash(String text) {
    long hash = text.length() + 1L;
    for (int i = 0; i < text.length(); i++) {
      hash = SeedStreams.mix(hash + text.charAt(i));
    }
    return hash;
  }
}
