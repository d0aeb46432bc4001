package org.verisim.values.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** The word lists, and the rules that choose a template by name. Both are in lexicon.txt. */
public final class TemplateLexicon {
  public static final TemplateLexicon ENGLISH = new TemplateLexicon("templates.txt");

  private record Rule(List<String> keys, List<String> templates) {}

  private final Map<String, List<String>> lists = new HashMap<>();
  private final Map<String, List<Rule>> rules = new HashMap<>();

  private TemplateLexicon(String resource) {
    try (InputStream in =
        Objects.requireNonNull(TemplateLexicon.class.getResourceAsStream(resource))) {
      String section = "";
      String text = new String(in.readAllBytes(), UTF_8).replace("\r", "").replace("\n  ", " ");
      for (String line : text.lines().toList()) {
        int equals = line.indexOf(" = ");
        if (line.startsWith("[")) {
          section = line.substring(1, line.length() - 1);
        } else if (equals > 0 && !line.startsWith("#")) {
          add(
              section,
              line.substring(0, equals),
              List.of(line.substring(equals + 3).split(" \\| ", -1)));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The templates of the section's first rule that fits; its last rule fits everything. */
  public List<String> templates(String section, ValueSubject subject) {
    List<Rule> all = Objects.requireNonNull(rules.get(section));
    return all.stream()
        .filter(rule -> subject.fitsAny(rule.keys()))
        .findFirst()
        .orElse(all.get(all.size() - 1))
        .templates();
  }

  /** Fills in the template's placeholders. */
  public String expand(String template, ValueSubject subject, SplittableRandom random) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int open; (open = template.indexOf('{', done)) >= 0; ) {
      int close = template.indexOf('}', open);
      text.append(template, done, open)
          .append(fill(template.substring(open + 1, close), subject, random));
      done = close + 1;
    }
    return text.append(template, done, template.length()).toString();
  }

  private String fill(String name, ValueSubject subject, SplittableRandom random) {
    int dash = name.indexOf('-');
    if (dash > 0) {
      int least = Integer.parseInt(name.substring(0, dash));
      String number = "" + random.nextInt(least, Integer.parseInt(name.substring(dash + 1)) + 1);
      return "0".repeat(Math.max(0, dash - number.length())) + number;
    } else if (name.equals("hex")) {
      return Integer.toHexString(0x10000 | random.nextInt(0x10000)).substring(1);
    }
    String list = name.toLowerCase(Locale.ROOT);
    List<String> words = list.equals("class") ? List.of(subject.ownerNoun()) : lists.get(list);
    String word = Objects.requireNonNull(words, name).get(random.nextInt(words.size()));
    if (name.equals(list)) {
      return word.toLowerCase(Locale.ROOT);
    }
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private void add(String section, String keys, List<String> items) {
    if (section.equals("lists")) {
      lists.put(keys, List.of(items.get(0).split(", ", -1)));
    } else {
      rules
          .computeIfAbsent(section, key -> new ArrayList<>())
          .add(new Rule(List.of(keys.split(" ", -1)), items));
    }
  }
}
