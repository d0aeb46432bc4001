package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.verisim.cli.Run.verisim;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnowledgeGraphCommandTest {
  private static final String SMALL =
      "num_entities: 100\nnum_triples: 400\nkg_check_reasoner: no\n";

  @TempDir Path folder;

  @Test
  void theExampleMeetsEveryParameterAndHasItsReport() throws IOException {
    Run run =
        verisim(
            "kg",
            Run.example("knowledge-graph", "yml"),
            "--out",
            out(),
            "--report",
            out().resolve("r.html"),
            "--json");

    assertEquals(0, run.status(), run.err());
    assertEquals("consistent", run.json().get("reasoner").getAsString());
    assertEquals(0, run.json().getAsJsonArray("messages").size(), run.err());
    assertTrue(Files.readString(out().resolve("r.html")).contains("Degree distribution"));
  }

  @Test
  void theExampleOntologyGetsFacts() throws IOException {
    Path library = Run.example("knowledge-graph", "yml").resolveSibling("library.ttl");
    Run run = kg(SMALL, "--schema", library, "--format", "ntriples");

    assertTrue(run.err().contains("not honoured: SubClassOf"), run.err());
    assertEquals(
        400,
        Files.readAllLines(out().resolve("full_graph.nt")).stream()
            .filter(line -> line.matches("\\S+/E\\d+> \\S+library#\\w+> \\S+/E\\d+> \\."))
            .count());
  }

  @Test
  void pygraftsTemplatesAndOursGiveTheSameGraph() throws IOException {
    Path corpus = Path.of(System.getProperty("verisim.corpus"), "pygraft");
    assumeTrue(Files.isDirectory(corpus));
    Set<String> graphs = new HashSet<>();
    for (String text :
        List.of(
            Files.readString(corpus.resolve("template.yml")),
            Files.readString(corpus.resolve("template.json")),
            verisim("kg", "template").out(),
            verisim("kg", "template", "--json").out())) {
      assertEquals(0, kg(text, "--no-reasoner").status());
      graphs.add(Files.readString(out().resolve("full_graph.rdf")));
    }
    assertEquals(1, graphs.size());
  }

  @Test
  void encodingsAndLineEndingsDoNotMatter() throws IOException {
    Set<String> tables = new HashSet<>(List.of(kg(SMALL).out()));
    for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
      Path file =
          Files.writeString(
              folder.resolve("kg.yml"),
              ("# caf\u00e9\n" + SMALL).replace("\n", "\r\n"),
              Charset.forName(charset));
      tables.add(verisim("kg", file, "--out", out()).out());
    }
    assertEquals(1, tables.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "num_clases: 5                  | :2:1: unknown key 'num_clases'; did you mean 'num_classes'?",
        "prop_subproperties: 1.5        | :2:1: prop_subproperties cannot be '1.5'; use a number from 0 to 1",
        "avg_class_depth: 4.5           | :2:1: avg_class_depth is 4.5, above max_hierarchy_depth",
        "num_triples: 100000            | :2:1: num_triples is 100000, but with 10 entities",
        "num_classes: 2.5               | use a whole number",
        "num_entities: 3                | given twice",
        "format: [xml                   | not valid YAML or JSON"
      })
  void badSettingsAreRefusedBeforeAnythingIsWritten(String line, String complaint)
      throws IOException {
    Run run = kg("num_entities: 10\n" + line);

    assertEquals(2, run.status());
    assertTrue(run.err().contains(complaint), run.err());
    assertFalse(Files.exists(out()));
  }

  @Test
  void factsGoBesideASchemaMadeEarlier() throws IOException {
    kg(SMALL, "--schema-only");
    assertFalse(Files.exists(out().resolve("full_graph.rdf")));

    Run run = kg(SMALL, "--schema", out().resolve("schema.rdf"));

    assertEquals(0, run.status(), run.err());
    assertFalse(run.err().contains("warning"), run.err());
    assertTrue(Files.exists(out().resolve("full_graph.rdf")));
  }

  @Test
  void anEditedFileIsNotReplaced() throws IOException {
    kg(SMALL);
    Files.writeString(out().resolve("kg_info.json"), "mine");

    assertEquals(2, kg(SMALL).status());
    assertEquals("mine", Files.readString(out().resolve("kg_info.json")));
  }

  @Test
  void deliberateInconsistenciesAreListedAndAreAllThatDiffers() throws IOException {
    kg(SMALL, "--format", "ntriples");
    Set<String> lines = new HashSet<>(Files.readAllLines(out().resolve("full_graph.nt")));

    Run run =
        kg(
            SMALL,
            "--format",
            "ntriples",
            "--set",
            "num_inconsistencies=5",
            "--set",
            "kg_check_reasoner=true",
            "--json");

    assertEquals("inconsistent", run.json().get("reasoner").getAsString());
    JsonArray faults =
        JsonParser.parseString(Files.readString(out().resolve("inconsistencies.json")))
            .getAsJsonObject()
            .getAsJsonArray("inconsistencies");
    assertEquals(5, faults.size());
    for (JsonElement fault : faults) {
      for (JsonElement triple : fault.getAsJsonObject().getAsJsonArray("triples")) {
        lines.add(
            triple.getAsJsonArray().asList().stream()
                .map(iri -> "<" + iri.getAsString() + "> ")
                .collect(Collectors.joining("", "", ".")));
      }
    }
    assertEquals(lines, new HashSet<>(Files.readAllLines(out().resolve("full_graph.nt"))));
  }

  @Test
  void aReasonerOutOfTimeIsNotTakenForAnAnswer() throws IOException {
    Run run = kg("reasoner_timeout: 0", "--json");

    assertEquals(0, run.status());
    assertEquals("undecided", run.json().get("reasoner").getAsString());
  }

  @Test
  void aTimeOutLeavesNothing() throws IOException {
    assertEquals(4, kg(SMALL, "--timeout", "0.001").status());
    assertFalse(Files.exists(out()));
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Run kg(String configuration, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("kg.yml"), configuration);
    return verisim(
        Stream.concat(Stream.of("kg", file, "--out", out()), Stream.of(options)).toArray());
  }
}
