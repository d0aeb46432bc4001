package org.verisim.values.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rules of {@code templates.txt}, which choose templates by an attribute's name. */
final class TemplateRules {
  private record Rule(List<String> keys, List<String> templates) {}

  private static final Map<String, List<Rule>> SECTIONS = read();

  private TemplateRules() {}

  /** The templates of the section's first rule that fits; its last rule fits everything. */
  static List<String> templates(String section, ValueSubject subject) {
    List<Rule> all = Objects.requireNonNull(SECTIONS.get(section), section);
    return all.stream()
        .filter(rule -> subject.fitsAny(rule.keys()))
        .findFirst()
        .orElse(all.get(all.size() - 1))
        .templates();
  }

  private static Map<String, List<Rule>> read() {
    Map<String, List<Rule>> sections = new HashMap<>();
    List<Rule> section = new ArrayList<>();
    for (String line : WordLists.resource("templates.txt").replace("\n  ", " ").lines().toList()) {
      int equals = line.indexOf(" = ");
      if (line.startsWith("[")) {
        section = new ArrayList<>();
        sections.put(line.substring(1, line.length() - 1), section);
      } else if (equals > 0 && !line.startsWith("#")) {
        section.add(
            new Rule(
                List.of(line.substring(0, equals).split(" ", -1)),
                List.of(line.substring(equals + 3).split(" \\| ", -1))));
      }
    }
    return sections;
  }
}
