package org.verisim.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.OutlineItem;

/** The services for digraph, ontology and dataset tasks. */
class OtherTasksServicesTest {
  private static final String FILE = "run.vsconfig";
  private static final String PETS =
      """
      dataset pets {
        type Age: integer(0..99) = normal(30, deviation = 9)
        node Person {
          optional(5%) age: Age
          home: { city: string }
        }
        node Dog { age: Age }
        edge owns: Person -> Dog {
          structure = degrees(out = powerLaw(2.5))
          require source.age > target.age
        }
      }
      """;

  private Zoo zoo;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    zoo = new Zoo(folder);
    zoo.write("deps.txt", "0 1\n1 2\n");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      d| => digraph dataset
      digraph { nodes = 5 add-| } => add-nodes add-edges
      digraph { model = | } => sdg bollobas gdgnc match
      digraph { model = match ev| => evolve
      digraph { like = "de|" } => deps.txt
      file real = "deps.txt" digraph { evolve = re| } => real
      ontology { num_cl| } => num_classes
      ontology { num_classes = 5 format = | seed = 1 } => xml turtle ntriples
      dataset { no| } => node nodes
      dataset { node A { | } } => optional unique require count fixed
      dataset { node A { x: d| } type Day: date } => decimal date duration Day
      dataset { node A { x: list(st| => string
      dataset { node A { x: string(le|) } } => length
      dataset { type N: decimal node A { x: N(sc|) } } => scale
      dataset { node A { x: integer = z| } } => zipf
      dataset { node A { x: integer = normal(1, de|) } } => deviation
      dataset { node A { x: string = city(la|) land: string } } => land
      dataset { node A { x: string = when(y) { a: "b", otherwise: ci| } } } => city
      dataset { node A { r: { x: boo| } } } => boolean
      dataset { edge e: A -> | { } node A node B } => A B
      dataset { edge e: A -- A { cardinality = one-| } } => one-to-one one-to-many
      dataset { edge e: A -> A { structure = bt| } } => bter
      dataset { edge e: A -> A { structure = degrees(in = p|) } } => powerLaw
      dataset { node A { x: date } node B { y: date } edge e: A -> B { require | } } => source.x target.y
      dataset { node A { x: date } node B { y: date } edge e: A -> B { require source.x < target.| } } => target.y
      dataset { edge e: A -> A { match source.x == target.x | } } => in
      scope dataset { #n| } => node
      """)
  void completionOffersWhatFits(String marked, String expected) {
    assertEquals(expected, String.join(" ", zoo.proposals(FILE, marked)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      digraph { like = "dep.txt" } => digraph { like = "deps.txt" }
      digraph { evolve = "deps.txt" add-node = 1 } => digraph { evolve = "deps.txt" add-nodes = 1 }
      ontology { format = turtel } => ontology { format = turtle }
      dataset { node A { x: strng } } => dataset { node A { x: string } }
      dataset { node A { x: string = fulName } } => dataset { node A { x: string = fullName } }
      dataset { node A { x: string(lenght = 2) } } => dataset { node A { x: string(length = 2) } }
      """)
  void aMisspellingHasAQuickFix(String wrong, String right) {
    assertEquals(right, zoo.fixed(FILE, wrong));
  }

  @Test
  void hoverDescribesBuiltInWordsAndLinksDeclaredOnes() {
    assertEquals(List.of(), zoo.errors(FILE, PETS));
    assertEquals(
        "normal(mean, deviation, min?, max?)",
        zoo.explain(FILE, PETS.replace("normal", "nor|mal")).title());
    assertEquals(
        "The standard deviation.",
        zoo.explain(FILE, PETS.replace("deviation", "dev|iation")).text());
    assertTrue(
        zoo.explain(FILE, "ontology { num_cl|asses = 9 }").text().endsWith("By default, 50."));
    assertEquals(FILE + ":2", zoo.target(FILE, PETS.replace("Dog { age: Age", "Dog { age: A|ge")));
    assertEquals(FILE + ":3", zoo.target(FILE, PETS.replace("Person ->", "Per|son ->")));
    assertEquals(FILE + ":7", zoo.target(FILE, PETS.replace("target.age", "target.a|ge")));
    assertEquals("deps.txt:0", zoo.target(FILE, "digraph { like = \"de|ps.txt\" }"));
  }

  @Test
  void aWordIsColouredByItsPlaceAndNotByItsSpelling() {
    assertEquals(
        "dataset=KEYWORD node=KEYWORD node=CLASS count=KEY 2k=NUMBER unique=KEYWORD type=FEATURE"
            + " string=CLASS city=FUNCTION match=FEATURE",
        zoo.colours(
            FILE, "dataset { node node { count = 2k unique type: string = city(match) } }"));
  }

  @Test
  void theOutlineNestsPropertiesInTheirTypes() {
    assertEquals(
        "dataset pets[Age integer(0..99) = normal(30, deviation = 9), Person[age Age, home[city string]],"
            + " Dog[age Age], owns Person -> Dog[structure degrees(out = powerLaw(2.5)),"
            + " require source.age > target.age]]",
        shown(zoo.analyse(FILE, PETS).outline()));
  }

  private static String shown(List<OutlineItem> items) {
    return items.stream()
        .map(
            item ->
                (item.name() + " " + item.detail()).strip()
                    + (item.children().isEmpty() ? "" : "[" + shown(item.children()) + "]"))
        .collect(Collectors.joining(", "));
  }

  @Test
  void formattingRestoresIndentationAndSpaces() {
    String cramped =
        PETS.replaceAll("(?m)^ +", "")
            .replace(" = ", "=")
            .replace(" -> ", "->")
            .replace(": ", " :");

    assertEquals(PETS, zoo.analyse(FILE, cramped).formatted("  "));
  }

  @Test
  void everyServiceAnswersWhileTheExampleIsTyped() throws IOException {
    String text =
        Files.readString(
            Path.of(System.getProperty("verisim.root"), "examples/movies/movies.vsconfig"));
    for (int end = text.indexOf("dataset movies {") + 1; end < text.lastIndexOf('}'); end += 11) {
      LanguageAnalysis analysis = zoo.analyse(FILE, text.substring(0, end));
      analysis.completions(end);
      analysis.highlights();
      analysis.outline();
      analysis.explain(end - 1);
      assertEquals(1, analysis.report().problems().size(), text.substring(0, end));
    }
    assertEquals(List.of(), zoo.errors(FILE, text));
  }
}
