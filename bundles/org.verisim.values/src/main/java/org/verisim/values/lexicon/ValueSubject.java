package org.verisim.values.lexicon;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The words that say what a value is about, in lower case.
 *
 * @param attribute those of the attribute's name
 * @param ancestry the last word of the name of the class, then that of each direct supertype's
 */
record ValueSubject(List<String> attribute, List<String> ancestry) {
  private static final Pattern BOUNDARY =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  static ValueSubject of(String attribute, List<String> classes) {
    return new ValueSubject(
        words(attribute), classes.stream().map(name -> last(words(name))).toList());
  }

  /**
   * Whether one of the keys fits. A key is a word, or words run together, at the end of the
   * attribute's name; {@code *word} fits anywhere in it; {@code class.key} also asks for a class.
   */
  boolean fitsAny(List<String> keys) {
    return keys.stream().anyMatch(this::fits);
  }

  String ownerNoun() {
    return ancestry.get(0);
  }

  private boolean fits(String key) {
    int dot = key.indexOf('.');
    if (dot >= 0) {
      return ancestry.contains(key.substring(0, dot))
          && String.join("", attribute).equals(key.substring(dot + 1));
    } else if (key.startsWith("*")) {
      return attribute.contains(key.substring(1));
    }
    String ending = "";
    for (int i = attribute.size() - 1; i >= 0; i--) {
      ending = attribute.get(i) + ending;
      if (ending.equals(key) || ending.equals(key + "s")) {
        return true;
      }
    }
    return false;
  }

  private static List<String> words(String name) {
    return BOUNDARY
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** XML Schema and grammars pad the names of their classes. */
  private static String last(List<String> words) {
    int end = words.size();
    while (end > 1 && List.of("type", "cs", "impl", "def").contains(words.get(end - 1))) {
      end--;
    }
    return end == 0 ? "item" : words.get(end - 1);
  }
}
