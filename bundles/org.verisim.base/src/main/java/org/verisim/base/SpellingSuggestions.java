package org.verisim.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class SpellingSuggestions {
  private SpellingSuggestions() {}

  /** The known name nearest to a misspelt one, if any is near. Ties go to the alphabet. */
  public static Optional<String> nearest(String misspelt, Collection<String> known) {
    String typed = misspelt.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = new LevenshteinDistance(Math.max(2, typed.length() / 3));
    Function<String, Integer> edits = name -> distance.apply(typed, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> edits.apply(name) >= 0)
        .min(Comparator.comparing(edits).thenComparing(Comparator.naturalOrder()));
  }

  /** The end of a message: "; did you mean 'X'?", or else some of the known names. */
  public static String hint(String misspelt, Collection<String> known) {
    Optional<String> nearest = nearest(misspelt, known);
    if (nearest.isPresent()) {
      return "; did you mean '" + nearest.get() + "'?";
    }
    if (known.isEmpty()) {
      return "; there is none to choose from";
    }
    List<String> names = known.stream().distinct().sorted().toList();
    int shown = Math.min(names.size(), 8);
    return "; use one of "
        + String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? ", ..." : "");
  }
}
