package org.verisim.values.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The lists of {@code lexicon.txt}, which holds every built-in name, place and word. */
final class WordLists {
  private static final Map<String, String> LINES =
      resource("lexicon.txt")
          .lines()
          .filter(line -> line.contains(": ") && !line.startsWith("#"))
          .map(line -> line.split(": ", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private WordLists() {}

  static List<String> named(String key) {
    return Arrays.stream(Objects.requireNonNull(LINES.get(key), key).split(" ", -1))
        .map(word -> word.replace('_', ' '))
        .toList();
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(WordLists.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
