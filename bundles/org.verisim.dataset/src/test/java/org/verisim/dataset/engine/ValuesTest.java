package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.DatasetPlan;

class ValuesTest {
  @TempDir Path folder;

  private Made nodes(int count, String properties) {
    return Made.of(
        folder,
        "'nodes': [{'name': 'N', 'count': " + count + ", 'properties': [" + properties + "]}]");
  }

  private List<String> values(int count, String rest) {
    return nodes(count, "{'name': 'p', " + rest + "}").column("N", "p");
  }

  @Test
  void distributionsHaveTheirMeansAndShares() {
    Made made =
        nodes(
            20_000,
            """
        {'name': 'u', 'type': {'kind': 'integer', 'min': -3, 'below': 7}},
        {'name': 'n', 'type': 'decimal', 'generator': {'kind': 'normal', 'mean': 50, 'deviation': 2}},
        {'name': 'e', 'type': 'integer', 'generator': {'kind': 'exponential', 'mean': 3}},
        {'name': 'z', 'type': 'integer', 'generator': {'kind': 'zipf', 'min': 1, 'max': 1000000}},
        {'name': 'h', 'type': 'integer', 'generator': {'kind': 'histogram', 'bounds': [0, 10, 100], 'weights': [3, 1]}},
        {'name': 'c', 'type': 'string', 'optional': 0.2, 'generator': {'kind': 'choice', 'values': {'a': 3, 'b': 1, 'never': 0}}}""");

    assertEquals(1.5, Arrays.stream(made.numbers("N", "u")).average().orElseThrow(), 0.1);
    assertEquals(10, Set.copyOf(made.column("N", "u")).size());
    assertEquals(
        0.683,
        Made.share(made.column("N", "n"), n -> Math.abs(Double.parseDouble(n) - 50) <= 2),
        0.015);
    assertEquals(3, Arrays.stream(made.numbers("N", "e")).average().orElseThrow(), 0.1);
    // The millionth harmonic number is 14.393, and the 100,000th is 12.090.
    assertEquals(1 / 14.393, Made.share(made.column("N", "z"), "1"::equals), 0.007);
    assertEquals(2.303 / 14.393, Made.share(made.column("N", "z"), z -> z.length() > 5), 0.01);
    assertEquals(0.75, Made.share(made.column("N", "h"), h -> h.length() == 1), 0.015);
    assertEquals(Set.of("a", "b", ""), Set.copyOf(made.column("N", "c")));
    assertEquals(0.6, Made.share(made.column("N", "c"), "a"::equals), 0.015);
  }

  @Test
  void datesAndTimesAreIso8601AndInRange() {
    assertEquals(
        Set.of("0999-12-31", "1000-01-01"),
        Set.copyOf(
            values(50, "'type': {'kind': 'date', 'min': '0999-12-31', 'max': '1000-01-01'}")));
    assertEquals(
        List.of("1969-12-31T23:59:59Z", "1970-01-01T01:00:00Z"),
        values(
            2,
            "'type': 'timestamp', 'generator': {'kind': 'sequence', 'start': '1969-12-31T23:59:59Z', 'step': 'PT1H1S'}"));
    assertTrue(
        values(50, "'type': {'kind': 'duration', 'max': 'PT1M'}").stream()
            .allMatch(text -> Duration.parse(text).toSeconds() <= 60));
    assertTrue(
        values(50, "'type': 'uuid'").stream()
            .map(UUID::fromString)
            .allMatch(uuid -> uuid.version() == 4 && uuid.variant() == 2));
  }

  @Test
  void uniqueValuesUseUpTheirWholeSupply() {
    assertEquals(
        1000,
        Set.copyOf(
                values(1000, "'type': {'kind': 'integer', 'min': 1, 'max': 1000}, 'unique': true"))
            .size());
    assertEquals(
        Set.of("a", "ab", "b", "abb", "bb"),
        Set.copyOf(
            values(5, "'type': {'kind': 'string', 'pattern': '(a|ab|b)b?'}, 'unique': true")));
    for (String rest :
        List.of(
            "'string'",
            "{'kind': 'string', 'pattern': '[0-9a-f]{40}'}",
            "'uuid'",
            "'date'",
            "'string', 'generator': {'kind': 'email'}")) {
      assertEquals(
          12_000, Set.copyOf(values(12_000, "'unique': true, 'type': " + rest)).size(), rest);
    }
  }

  @Test
  void stringsMatchTheirPatternsAndLengths() {
    for (String pattern :
        List.of(
            "^[A-Z]{2}-\\d{3,5}$",
            "(?:cat|dog)+?\\s\\w*", "[^a-z]\\.[à-ö].", "\\S+@x\\W\\D", "[a-]#[+-]?")) {
      List<String> values =
          values(
              300,
              "'type': {'kind': 'string', 'maxLength': 9, 'pattern': '"
                  + pattern.replace("\\", "\\\\")
                  + "'}");
      assertEquals(
          List.of(),
          values.stream().filter(value -> !value.matches(pattern) || value.length() > 9).toList(),
          pattern);
    }
  }

  @Test
  void valuesFollowPropertiesThatAreDeclaredLater() {
    Made made =
        nodes(
            500,
            """
        {'name': 'label', 'type': 'string', 'generator': {'kind': 'template', 'text': '{id}:{group}'}},
        {'name': 'group', 'type': 'string', 'generator': {'kind': 'when', 'on': 'age', 'cases': {'..17': 'minor', '18': 'new'}, 'otherwise': 'adult'}},
        {'name': 'later', 'type': 'integer', 'generator': {'kind': 'after', 'of': 'age', 'min': 5, 'max': 5}},
        {'name': 'age', 'type': {'kind': 'integer', 'max': 30}}""");

    for (var row : made.rows("N")) {
      int age = Integer.parseInt(row.get("age"));
      assertEquals(
          row.get("id") + ":" + (age < 18 ? "minor" : age == 18 ? "new" : "adult"),
          row.get("label"));
      assertEquals(age + 5, Integer.parseInt(row.get("later")));
    }
  }

  @Test
  void namesGoByGenderAndCountry() {
    Made made =
        nodes(
            400,
            """
        {'name': 'name', 'type': 'string', 'generator': {'kind': 'lastName', 'gender': 'gender', 'country': 'country'}},
        {'name': 'gender', 'type': {'kind': 'enum', 'values': ['female', 'male']}},
        {'name': 'country', 'type': 'string', 'generator': 'RU'}""");

    made.rows("N")
        .forEach(
            row ->
                assertEquals(
                    row.get("gender").equals("female"),
                    row.get("name").matches(".*(va|ina)"),
                    row.toString()));
  }

  @Test
  void setsOfRecordsAreJson() {
    List<String> values =
        values(
            200,
            """
        'type': {'kind': 'set', 'minSize': 2, 'maxSize': 3, 'of': {'kind': 'record', 'fields': [
          {'name': 'x', 'type': {'kind': 'integer', 'max': 1}}, {'name': 'y', 'type': 'boolean'}]}}""");

    for (String value : values) {
      List<JsonElement> elements = JsonParser.parseString(value).getAsJsonArray().asList();
      assertTrue(
          elements.size() >= 2
              && elements.size() <= 3
              && Set.copyOf(elements).size() == elements.size(),
          value);
      assertEquals(Set.of("x", "y"), elements.get(0).getAsJsonObject().keySet());
    }
  }

  @Test
  void aValueDependsOnNeitherTheCountNorOtherProperties() {
    List<String> alone = values(20, "'type': 'integer'");

    assertEquals(
        alone,
        nodes(50, "{'name': 'q', 'type': 'date'}, {'name': 'p', 'type': 'integer'}")
            .column("N", "p")
            .subList(0, 20));
  }

  @Test
  void dictionaryHasAHeaderQuotesAndWeights() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("cities.csv"),
            "\ufeffcity,people\r\n\"Washington, \"\"DC\"\"\",3\r\n\r\nBern,1\r\n");

    List<String> values =
        values(
            4000,
            "'type': 'string', 'generator': {'kind': 'dictionary', 'file': '"
                + file.toString().replace('\\', '/')
                + "'}");

    assertEquals(Set.of("Washington, \"DC\"", "Bern"), Set.copyOf(values));
    assertEquals(0.25, Made.share(values, "Bern"::equals), 0.03);
  }

  @Test
  void tableOfAnotherFormIsNotTakenForADictionary() throws IOException {
    for (String text : List.of("a,1,x\nb,2,y", "city,people\na,n/a\nb,2", "a,1\nb,1,200")) {
      String file =
          Files.writeString(folder.resolve("odd.csv"), text).toString().replace('\\', '/');

      InputException refusal =
          assertThrows(
              InputException.class,
              () ->
                  values(
                      1,
                      "'type': 'string', 'generator': {'kind': 'dictionary', 'file': '"
                          + file
                          + "'}"));

      assertEquals(
          text.startsWith("a,1,x") ? 1 : 2, refusal.diagnostics().get(0).location().line());
    }
  }

  @Test
  void chainOfConstraintsHoldsOnEqualRanges() {
    String type = "'type': {'kind': 'integer', 'min': 0, 'max': 5}";
    Made made =
        Made.of(
            folder,
            """
        'nodes': [{'name': 'N', 'count': 2000, 'properties': [{'name': 'a', %s}, {'name': 'b', %s},
          {'name': 'c', 'type': {'kind': 'decimal', 'min': 0, 'max': 5}}, {'name': 'd', %s}], 'constraints': [
          {'left': 'a', 'operator': '<', 'right': 'b'}, {'left': 'c', 'operator': '>', 'right': 'b'}, {'left': 'a', 'operator': '!=', 'right': 'd'}]}]"""
                .formatted(type, type, type));

    for (var row : made.rows("N")) {
      double b = Double.parseDouble(row.get("b"));
      assertTrue(
          Double.parseDouble(row.get("a")) < b
              && b < Double.parseDouble(row.get("c"))
              && !row.get("a").equals(row.get("d")),
          row.toString());
    }
  }

  @Test
  void guardDisarmsFormulasButNotNumbers() {
    DatasetPlan plan =
        Made.plan(
            """
        'nodes': [{'name': 'N', 'count': 1, 'properties': [
          {'name': 'f', 'type': 'string', 'generator': '=1+1,\\n2'}, {'name': 'n', 'type': 'integer', 'generator': -5}]}]""");

    assertEquals(
        List.of("0", "=1+1,\n2", "-5"),
        Made.of(folder, plan, false, Made.IN_ORDER).rows("N").get(0).toList());
    assertEquals(
        List.of("0", "'=1+1,\n2", "-5"),
        Made.of(folder, plan, true, Made.IN_ORDER).rows("N").get(0).toList());
  }
}
