package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.type;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.graph.schema.Attribute;

class PlausibleValuesTest extends Bench {
  private Attribute of(String owner, String name, String type) {
    return load(ecore(type(owner, "", attribute(name, type, "")))).schema().attributes().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Customer; name; EString; \\p{Lu}[\\p{L}-]+ [\\p{L} ']*\\p{Lu}\\p{Ll}+
      State; name; EString; [A-Z][A-Za-z]+State
      Customer; contactEmail; EString; [a-z]+\\.[a-z]+@example\\.(com|org|net)
      Issue; html_url; EString; https://[a-z./0-9]+
      Person; age; EInt; [1-9]\\d?
      Book; page; EInt; \\d{2,3}
      Book; price; EDouble; \\d{1,3}\\.\\d{1,2}
      Person; dateOfBirth; EDate; (19[4-9]|20[01])\\d-\\d\\d-\\d\\dT.*
      """)
  void valuesSuitTheirNames(String owner, String name, String type, String shape) {
    Attribute attribute = of(owner, name, type);
    PlausibleValues values = new PlausibleValues();
    SplittableRandom random = new SplittableRandom(1);
    Set<String> seen = new HashSet<>();
    IntStream.range(0, 200).forEach(i -> seen.add("" + values.plausible(attribute, random)));
    assertEquals(List.of(), seen.stream().filter(value -> !value.matches(shape)).toList());
    assertTrue(seen.size() > 40);
  }

  @ParameterizedTest
  @CsvSource({"name,EString,20000", "zip,EString,20000", "email,EString,20000", "id,EByte,256"})
  void serialNumbersGiveDifferentValuesAsFarAsTheTypeAllows(String name, String type, int count) {
    Attribute attribute = of("Thing", name, type);
    PlausibleValues values = new PlausibleValues();
    SplittableRandom random = new SplittableRandom(1);
    assertEquals(
        count,
        IntStream.range(0, count)
            .mapToObj(i -> values.unique(attribute, i, random))
            .filter(attribute.type()::allows)
            .distinct()
            .count());
  }

  @Test
  void aDrawDoesNotDependOnEarlierOnes() {
    Attribute attribute = of("Book", "title", "EString");
    PlausibleValues used = new PlausibleValues();
    IntStream.range(0, 99).forEach(seed -> used.plausible(attribute, new SplittableRandom(seed)));
    assertEquals(
        new PlausibleValues().plausible(attribute, new SplittableRandom(100)),
        used.plausible(attribute, new SplittableRandom(100)));
  }
}
