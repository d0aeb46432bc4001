package org.verisim.values.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.SplitMixStream;

/** A text with placeholders, as the head of {@code templates.txt} describes them. */
final class TextTemplate {
  /** What the placeholders of one text share. */
  private static final class Filling {
    private final SplittableRandom random;
    private @Nullable Person person;

    Filling(SplittableRandom random) {
      this.random = random;
    }

    Person person() {
      if (person == null) {
        SplitMixStream dice = new SplitMixStream().at(random.nextLong(), 0);
        person = new Person(HomeCountry.any(dice), dice.index(2) == 0, dice);
      }
      return person;
    }
  }

  private record Person(HomeCountry home, boolean female, SplitMixStream dice) {
    String given() {
      return home.givenName(female, dice);
    }

    String family() {
      return home.familyName(female, dice);
    }
  }

  /** Lists with their words in the case that a placeholder asks for, shared by all templates. */
  private static final Map<String, List<String>> SPELT = new ConcurrentHashMap<>();

  private final List<Function<Filling, String>> parts = new ArrayList<>();

  TextTemplate(String template, ValueSubject subject) {
    String[] pieces = template.split("[{}]", -1);
    for (int i = 0; i < pieces.length; i++) {
      String piece = pieces[i];
      parts.add(i % 2 == 0 ? filling -> piece : placeholder(piece, subject));
    }
  }

  String fill(SplittableRandom random) {
    Filling filling = new Filling(random);
    StringBuilder text = new StringBuilder();
    for (Function<Filling, String> part : parts) {
      text.append(part.apply(filling));
    }
    return text.toString();
  }

  private static Function<Filling, String> placeholder(String name, ValueSubject subject) {
    return switch (name) {
      case "First" -> filling -> filling.person().given();
      case "Last" -> filling -> filling.person().family();
      case "first" -> filling -> letters(filling.person().given());
      case "last" -> filling -> letters(filling.person().family());
      case "City" -> filling -> filling.person().home().city(filling.person().dice());
      case "Company" -> filling -> filling.person().home().company(filling.person().dice());
      case "Title" ->
          filling -> PlausiblePhrases.title(new SplitMixStream().at(filling.random.nextLong(), 0));
      case "Country" ->
          oneOf(
              Stream.concat(HomeCountry.allNames(), WordLists.named("other countries").stream())
                  .toList());
      case "hex" ->
          filling -> Integer.toHexString(0x10000 | filling.random.nextInt(0x10000)).substring(1);
      case "class", "Class" -> oneOf(inCaseOf(name, List.of(subject.ownerNoun())));
      default ->
          name.contains("-")
              ? numberIn(name)
              : oneOf(
                  SPELT.computeIfAbsent(
                      name, key -> inCaseOf(key, WordLists.named(key.toLowerCase(Locale.ROOT)))));
    };
  }

  private static Function<Filling, String> oneOf(List<String> words) {
    return filling -> words.get(filling.random.nextInt(words.size()));
  }

  /** The number is padded to the width in which the range's start is written. */
  private static Function<Filling, String> numberIn(String range) {
    int width = range.indexOf('-');
    int least = Integer.parseInt(range.substring(0, width));
    int most = Integer.parseInt(range.substring(width + 1));
    return filling -> {
      String number = Integer.toString(filling.random.nextInt(least, most + 1));
      return "0".repeat(Math.max(0, width - number.length())) + number;
    };
  }

  private static List<String> inCaseOf(String placeholder, List<String> words) {
    boolean capital = Character.isUpperCase(placeholder.charAt(0));
    return words.stream()
        .map(
            word ->
                capital
                    ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)
                    : word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String letters(String name) {
    return PlausiblePhrases.mailbox(name.replace(" ", "")).toString();
  }
}
