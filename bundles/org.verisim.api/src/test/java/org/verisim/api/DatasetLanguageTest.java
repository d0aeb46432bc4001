package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the notation of a dataset task means, read off the rows that it gives. */
class DatasetLanguageTest {
  private static final Path ROOT = Path.of(System.getProperty("verisim.root"));

  private static final String EVERYTHING =
      """
      file graph = "sample.txt"
      dataset "A bit of everything" {
        seed = 5
        type Age: integer(0..120) = normal(40, 15)
        type Address: { land: string = country, town: string = city(land), optional floor: integer(0..9) }
        node Person {
          count = 300
          unique key: uuid
          unique login: string(pattern = "[a-z]{3}\\d\\d")
          optional(25%) age: Age(max = 99)
          sex: enum(female, male) = choice { female: 51%, male: 49% }
          name: string = fullName(sex)
          mail: string = email(name)
          pay: decimal(0..*, scale = 1) = when(age) { *..17: 0, otherwise: exponential(2.5k) }
          homes: list(Address, size = 1..2)
          pets: set(string, 0..2) = dictionary("pets.csv")
          born: date = histogram { 1950-01-01..1990-01-01: 1, 1990-01-01..2005-01-01: 2 }
          joined: date(2000-01-01..2024-12-31)
          seen: timestamp("2024-01-01T00:00:00Z".."2024-06-01T12:00:00Z")
          nap: duration(5min..2h)
          active: boolean
          require born < joined
        }
        node Club { count = 10  fixed = true  rank: integer = zipf(1.2, 1..5)  kind: enum(chess, judo) }
        node Page
        edge knows: Person -- Person { structure = bter(powerLaw(2.5, 2..20), clustering = 0.2) }
        edge follows: Person -> Person { count = 600  structure = rmat(0.5, 0.2, 0.2) }
        edge cites: Person -> Person { count = 600  structure = sdg(e1 = 0.3) }
        edge likes: Person -> Person { count = 400  structure = like(graph) }
        edge links: Page -> Page { structure = sample(graph) }
        edge member: Person -> Club {
          cardinality = many-to-one
          since: date = after(source.joined, 1d..1y)
          match source.sex, target.kind { [female, chess]: 3, [female, judo]: 2, [male, chess]: 2, [male, judo]: 3 }
        }
        edge visits: Person -> Club { count = 500  structure = degrees(out = choice { 1: 1, 2: 2 }) }
      }
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    Files.writeString(folder.resolve("pets.csv"), "cat,3\ndog,2\nowl,1\n");
    Files.writeString(folder.resolve("sample.txt"), "0 1\n0 2\n1 2\n3 2\n4 0\n");
    return Files.writeString(folder.resolve("d.vsconfig"), text);
  }

  private static Map<Path, String> parts(Path out) throws IOException {
    Map<Path, String> parts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path part : files.filter(each -> each.toString().endsWith(".csv")).toList()) {
        parts.put(out.relativize(part), Files.readString(part));
      }
    }
    return parts;
  }

  /** The rows of a table whose cells have no comma. */
  private List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(folder.resolve("out/" + table + "/part-00000.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  @Test
  void aTaskItsPlanAndItsRunGiveTheSameRows() throws IOException {
    Path task = file(EVERYTHING);
    Path plan = Files.createDirectory(folder.resolve("elsewhere")).resolve("plan.json");
    Files.writeString(plan, DatasetGenerator.load(task).plan());

    DatasetGenerator.load(task).writeTo(folder.resolve("task"));
    DatasetGenerator.load(plan).writeTo(folder.resolve("plan"));
    TaskFile.of(task).run();

    Map<Path, String> expected = parts(folder.resolve("task"));
    assertEquals(10, expected.size());
    assertEquals(expected, parts(folder.resolve("plan")));
    assertEquals(expected, parts(folder.resolve("d-dataset")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      x: integer(-1..1) => -1 0 1
      x: integer(above = 998, max = 1k) => 1000 999
      x: Small(max = 2) => 1 2
      x: decimal = 12% => 0.12
      x: string(length = 2, pattern = "a+") => aa
      x: enum { type, node } => node type
      x: boolean = true => true
      x: string = choice(a, "b c") => a b c
      x: integer = choice { 1_000: 1, 2e3: 1, 3: 0 } => 1000 2000
      x: integer = histogram { 0..2: 1, 2..5: 0, 5..6: 1 } => 0 1 5
      x: date(2024-02-28..2024-03-01) => 2024-02-28 2024-02-29 2024-03-01
      x: duration = choice(90s, 2h, 1d) => PT1M30S PT24H PT2H
      x: date = after(y, 1w..1w)  y: date = 2024-01-01 => 2024-01-08
      x: string = when(y) { [1, 3]: "odd", 2..2: "two", otherwise: "big" }  y: Small => big odd two
      x: string = template("{y}!")  y: Small(1..1) => 1!
      optional(50%) x: integer = 7 => 7
      """)
  void aPropertyHasTheValuesThatItsNotationSays(String properties, String expected)
      throws IOException {
    DatasetGenerator.load(
            file("dataset { type Small: integer(1..4) node N { count = 200 " + properties + " } }"))
        .writeTo(folder.resolve("out"));

    assertEquals(
        expected,
        rows("nodes/N").stream()
            .map(row -> row[1])
            .distinct()
            .sorted()
            .collect(Collectors.joining(" "))
            .strip());
  }

  @Test
  void theMoviesExampleKeepsItsPromises() throws IOException {
    DatasetGenerator.load(ROOT.resolve("examples/movies/movies.vsconfig"))
        .edges(20_000)
        .writeTo(folder.resolve("out"));

    List<String[]> actors = rows("nodes/Actor");
    List<String[]> movies = rows("nodes/Movie");
    List<String[]> edges = rows("edges/portrayed");
    int same = 0;
    for (String[] edge : edges) {
      String[] actor = actors.get(Integer.parseInt(edge[1]));
      String[] movie = movies.get(Integer.parseInt(edge[2]));
      same += actor[3].equals(movie[4]) ? 1 : 0;
      assertTrue(actor[4].compareTo(movie[3]) < 0, () -> actor[4] + " is not before " + movie[3]);
    }
    assertEquals(20_000, edges.size());
    assertEquals(0.7, same / 20_000.0, 0.02);
    assertEquals(12, actors.stream().map(actor -> actor[3]).distinct().count());
  }

  @Test
  void theManualsExampleRuns() throws IOException {
    String example = Files.readString(ROOT.resolve("docs/dataset-language.md")).split("```")[1];

    DatasetGenerator.load(file(example)).edges(2_000).writeTo(folder.resolve("out"));

    assertEquals(2_000, rows("edges/bought").size());
  }

  @Test
  void theTasksFormatHoldsUnlessTheCallerNamesOne() throws IOException {
    Path task = file("dataset { format = graphml node N { count = 3 } }");

    DatasetGenerator.load(task).writeTo(folder.resolve("own"));
    DatasetGenerator.load(task).format(DatasetFormat.CSV).writeTo(folder.resolve("other"));

    assertEquals(Set.of(), parts(folder.resolve("own")).keySet());
    assertEquals(1, parts(folder.resolve("other")).size());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      node N { x: |int } => there is no type 'int'
      node N { x: integer = |"seven" } => seven
      node N { x: integer = |1..5 } => write uniform(a..b)
      node N { x: string = |Unknown } => write "Unknown" for that constant
      node N { x: date(|2024-1-1..*) } => date (2024-02-29)
      node N { x: uuid(|1..2) } => takes no range
      node N { x: string = title(|3) } => one argument too many
      node N { x: integer = normal(1, 2, |sd = 3) } => has no parameter 'sd'
      node N { x: |list } => list(string, size = 1..3)
      node N { x: enum { a: |1 } } => choice { a: 3, b: 1 }
      node N { x: string = choice { a: 1, |a: 2 } } => already given
      node N { x: string = choice { a: 1, |b } } => has no weight
      node N { x: string = choice { a: |-1, b: 2 } } => weight
      node N { x: integer = histogram { 0..5: 1, |6..9: 1 } } => start this one at 5
      node N { x: string = dictionary(|"none.csv") } => cannot find
      node N { optional(|120%) x: uuid } => from 0% to 100%
      node N { count = 9 unique |x: integer(1..3) } => unique
      node N { x: integer = copy(|x) } => x
      type A: |A node N { x: A } => defined by itself
      node N edge e: N -> |M => M
      node N { x: boolean } edge e: N -> N { match |x == target.x in 50% } => did you mean 'source.x'?
      node N edge e: N -> N { structure = degrees(|powerlaw(2)) } => did you mean 'powerLaw'?
      size = |2XB node N => like 500MB
      node N } |dataset { node M => second dataset task
      """)
  void aMistakeIsPlacedBeforeAnythingIsWritten(String marked, String cure) throws IOException {
    DatasetGenerator dataset =
        DatasetGenerator.load(file("dataset {\n" + marked.replace("|", "") + "\n}"));

    List<Message> errors =
        assertThrows(InvalidInputException.class, () -> dataset.writeTo(folder.resolve("out")))
            .messages();

    Message error = errors.get(0);
    assertEquals(
        List.of(1, 2, marked.indexOf('|') + 1),
        List.of(errors.size(), error.line(), error.column()),
        errors::toString);
    assertTrue(error.text().contains(cure), error::text);
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
