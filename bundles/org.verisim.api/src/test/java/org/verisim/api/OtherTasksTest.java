package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Digraph and ontology tasks, and files with tasks of several kinds. */
class OtherTasksTest {
  private static final String SMALL_ONTOLOGY =
      "num_classes = 12 num_relations = 6 num_entities = 60 num_triples = 200 kg_check_reasoner = false";

  @TempDir Path folder;
  private Path real;

  @BeforeEach
  void writeAGraph() throws IOException {
    real = Files.writeString(folder.resolve("real.txt"), "0 1\n0 2\n1 2\n3 2\n4 0\n5 2\n5 1\n");
  }

  private TaskFile tasks(String text) throws IOException {
    return TaskFile.of(Files.writeString(folder.resolve("t.vsconfig"), text));
  }

  private void assertSame(String expected, String actual) throws IOException {
    assertEquals(
        Files.readString(folder.resolve(expected)), Files.readString(folder.resolve(actual)));
  }

  @Test
  void aDigraphTaskGivesWhatTheDirectCallGives() throws IOException {
    tasks(
            """
            file real = "real.txt"
            digraph { nodes = 50 edges = 0.2k e1 = 30% count = 2 seed = 4 output = "a" }
            digraph { like = real model = bollobas nodes = 20 output = "b" }
            digraph { evolve = real add-nodes = 3 add-edges = 6 remove-edges = 1 steps = 2 beta = 0.1 output = "c" }
            """)
        .run();
    Digraphs.generator()
        .nodes(50)
        .edges(200)
        .parameter("e1", 0.3)
        .count(2)
        .seed(4)
        .writeTo(folder.resolve("x"));
    Digraphs.generator()
        .like(real)
        .model(DigraphModel.BOLLOBAS)
        .nodes(20)
        .writeTo(folder.resolve("y"));
    Digraphs.evolver(real)
        .addNodes(3)
        .addEdges(6)
        .removeEdges(1)
        .steps(2)
        .parameter("beta", 0.1)
        .writeTo(folder.resolve("z"));

    assertSame("x/2.txt", "a/2.txt");
    assertSame("y/1.txt", "b/1.txt");
    assertSame("z/1.txt", "c/1.txt");
  }

  @Test
  void anOntologyTaskOverridesTheConfigurationThatItStartsFrom() throws IOException {
    Path base =
        Files.writeString(
            folder.resolve("base.yml"),
            "num_classes: 40\nprop_symmetric_relations: 0.5\nformat: turtle\n");

    TaskResult result =
        tasks("ontology { config = \"base.yml\" " + SMALL_ONTOLOGY + " }").seed(3).run().get(0);
    KnowledgeGraphGenerator.load(base)
        .set("num_classes", 12)
        .set("num_relations", 6)
        .set("num_entities", 60)
        .set("num_triples", 200)
        .reasoner(false)
        .seed(3)
        .writeTo(folder.resolve("direct"));

    assertEquals(200, result.knowledgeGraph().orElseThrow().triples());
    assertSame("direct/full_graph.ttl", "t-ontology/full_graph.ttl");
  }

  @Test
  void tasksOfAllKindsRunInOrderAndKeepApart() throws IOException {
    Files.writeString(
        folder.resolve("m.ecore"),
        """
        <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="m" nsURI="urn:m" nsPrefix="m">
          <eClassifiers xsi:type="ecore:EClass" name="A"/>
        </ecore:EPackage>
        """);
    String text =
        "import epackage \"m.ecore\" digraph { nodes = 9 edges = 20 } generate { scope = { #node = 1 } }"
            + " ontology { "
            + SMALL_ONTOLOGY
            + " } dataset { node N { count = 7 } }";

    List<TaskResult> results = tasks(text).out(folder.resolve("out")).run();

    for (int i = 0; i < 4; i++) {
      TaskResult result = results.get(i);
      List<Boolean> present =
          Stream.of(
                  result.digraphs(), result.generation(), result.knowledgeGraph(), result.dataset())
              .map(Optional::isPresent)
              .toList();
      assertEquals(List.of(i == 0, i == 1, i == 2, i == 3), present);
      assertEquals(folder.resolve("out/task" + (i + 1)), result.folder());
      assertTrue(result.isComplete() && Files.isDirectory(result.folder()));
    }
  }

  @Test
  void theCallersSeedReplacesTheTasks() throws IOException {
    TaskFile file = tasks("digraph { nodes = 30 edges = 90 seed = 1 }");
    file.out(folder.resolve("own")).run();
    file.out(folder.resolve("other")).seed(2).run();

    assertNotEquals(-1, Files.mismatch(folder.resolve("own/1.txt"), folder.resolve("other/1.txt")));
  }

  @Test
  void aTaskWithoutTimeIsIncompleteAndSaysWhere() throws IOException {
    TaskResult result =
        tasks("\ndigraph { nodes = 30 edges = 90 }").timeout(Duration.ZERO).run().get(0);

    assertFalse(result.isComplete());
    assertTrue(result.digraphs().isEmpty());
    assertEquals(2, result.messages().get(0).line());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      |digraph { nodes = 3 edges = 7 } => edges
      |digraph { nodes = 3 } => the size is missing
      digraph { nodes = |2.5 edges = 2 } => use a whole number
      digraph { nodes = 9 edges = 9 e1 = |1.5 } => e1
      digraph { nodes = 9 edges = 9 p = |0.5 } => sdg
      digraph { nodes = 9 edges = 9 |nodes = 8 } => already given on line 2
      digraph { nodes = 9 edges = 9 |steps = 2 } => name one with 'evolve'
      digraph { nodes = 9 edges = 9 |report = "r.html" } => name one with 'like'
      digraph { evolve = "real.txt" |nodes = 2 } => did you mean 'add-nodes'?
      digraph { like = |"none.txt" } => cannot find 'none.txt'
      digraph { like = |real.txt } => write a path in quotes
      ontology { |num_clases = 3 } => did you mean 'num_classes'?
      ontology { prop_subproperties = |120% } => from 0 to 1
      ontology { max_hierarchy_depth = 2 avg_class_depth = |3 } => above max_hierarchy_depth
      """)
  void aMistakeIsPlacedAndStopsEveryTask(String marked, String cure) throws IOException {
    TaskFile file =
        tasks("digraph { nodes = 5 edges = 9 }\n" + marked.replace("|", ""))
            .out(folder.resolve("out"));

    List<Message> errors = assertThrows(InvalidInputException.class, file::run).messages();

    Message error = errors.get(0);
    assertEquals(
        List.of(1, 2, marked.indexOf('|') + 1),
        List.of(errors.size(), error.line(), error.column()),
        errors::toString);
    assertTrue(error.text().contains(cure), error::text);
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
