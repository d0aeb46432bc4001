package org.verisim.values.lexicon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValuesByNameTest {
  @Test
  void everyTemplateOfEveryRuleCanBeFilled() {
    String file = WordLists.resource("templates.txt").replace("\n  ", " ");
    List<String> rules =
        file.substring(file.indexOf("[texts]"), file.indexOf("[numbers]"))
            .lines()
            .filter(line -> line.contains(" = "))
            .toList();
    assertTrue(rules.size() > 40);
    for (String rule : rules) {
      for (String template : rule.split(" = ", 2)[1].split(" \\| ", -1)) {
        String text =
            new TextTemplate(template, ValueSubject.of("any", List.of("Box")))
                .fill(new SplittableRandom(1));
        assertTrue(text.matches("[^{}]+"), template + " gave " + text);
      }
    }
  }

  @Test
  void aPersonsNamesAgreeInCountryAndGender() {
    List<String> women = WordLists.named("RU female");
    List<String> ivanovas =
        texts("name", "Customer").filter(name -> name.endsWith(" Ivanova")).toList();
    assertTrue(ivanovas.size() > 3);
    assertEquals(
        List.of(),
        ivanovas.stream().filter(name -> !women.contains(name.split(" ", 2)[0])).toList());
  }

  @Test
  void addressesAreAsciiWhateverTheName() {
    assertEquals(
        List.of(),
        texts("email", "Customer")
            .filter(address -> !address.matches("[a-z]+\\.[a-z]+@example\\.[a-z]{3}"))
            .toList());
  }

  private static Stream<String> texts(String attribute, String owner) {
    Function<SplittableRandom, String> texts = new ValuesByName(attribute, List.of(owner)).texts();
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> texts.apply(random)).limit(3000);
  }
}
