package org.verisim.values.lexicon;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.verisim.values.random.SplitMixStream;

/** Titles, running text and the parts of e-mail addresses. */
public final class PlausiblePhrases {
  private static final RankedWords ADJECTIVES = RankedWords.named("adjectives");
  private static final RankedWords NOUNS = RankedWords.named("nouns");
  private static final RankedWords TRADES = RankedWords.named("trades");
  private static final RankedWords COMMON = RankedWords.named("words");
  private static final List<String> HOSTS = WordLists.named("host");

  private PlausiblePhrases() {}

  public static String title(SplitMixStream dice) {
    String noun = NOUNS.draw(dice);
    return switch (dice.index(5)) {
      case 0 -> "The " + ADJECTIVES.draw(dice) + " " + noun;
      case 1 -> ADJECTIVES.draw(dice) + " " + noun;
      case 2 -> noun + " of the " + ADJECTIVES.draw(dice) + " " + NOUNS.draw(dice);
      case 3 -> "The " + noun + " and the " + NOUNS.draw(dice);
      default -> "Beyond the " + ADJECTIVES.draw(dice) + " " + noun;
    };
  }

  /** So many common words. */
  public static String words(long count, SplitMixStream dice) {
    StringBuilder text = new StringBuilder();
    for (long left = count; left > 0; left--) {
      text.append(COMMON.draw(dice)).append(left > 1 ? " " : "");
    }
    return text.toString();
  }

  /** One of those that are reserved for examples. */
  public static String host(SplitMixStream dice) {
    return HOSTS.get(dice.index(HOSTS.size()));
  }

  /** A name in lower-case ASCII letters, with a dot between its words. */
  public static StringBuilder mailbox(String name) {
    StringBuilder address = new StringBuilder();
    String letters =
        Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
            .replace('ł', 'l')
            .replace('ı', 'i');
    for (int i = 0; i < letters.length(); i++) {
      char c = letters.charAt(i);
      if ((c >= 'a' && c <= 'z')
          || (c == ' ' && !address.isEmpty() && address.charAt(address.length() - 1) != '.')) {
        address.append(c == ' ' ? '.' : c);
      }
    }
    return address;
  }

  static String noun(SplitMixStream dice) {
    return NOUNS.draw(dice);
  }

  static String trade(SplitMixStream dice) {
    return TRADES.draw(dice);
  }
}
