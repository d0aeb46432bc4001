package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.w3c.dom.Document;

/** Where a task file's inputs are found, and what it writes. */
// A memory limit watches the heap of the whole process.
@Isolated
class TaskFilesTest {
  private static final String SMALL = " scope = { #node = 8 } ";

  private Path workspace;
  private Zoo zoo;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    workspace = folder;
    zoo = new Zoo(folder.resolve("project"));
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.contains(".verisim/"))
          .sorted()
          .toList();
    }
  }

  @Test
  void severalRunsGetTheViatraSolversNamesAndARowEach() throws IOException {
    zoo.task(SMALL + "number = 2 runs = 2 output = \"out\" statistics = \"out/s.csv\"").run();

    assertEquals(
        List.of("run1/1_1.xmi", "run1/1_2.xmi", "run2/2_1.xmi", "run2/2_2.xmi", "s.csv"),
        filesIn(zoo.folder.resolve("out")));
    List<String> rows = Files.readAllLines(zoo.folder.resolve("out/s.csv"));
    assertTrue(rows.get(2).startsWith("1,2,ModelResult,complete,2,2,8,8,"), rows::toString);
    assertEquals(rows.get(0).split(",").length, rows.get(2).split(",").length);
    assertNotEquals(
        -1,
        Files.mismatch(
            zoo.folder.resolve("out/run1/1_1.xmi"), zoo.folder.resolve("out/run2/2_1.xmi")));
  }

  @Test
  void aTaskGivesTheSameModelAsTheGenerator() throws IOException {
    zoo.task(SMALL + "constraints = { package zoo.rules } seed = 5 output = \"a\"")
        .threads(1)
        .run();
    Domain.load(zoo.folder.resolve("zoo.ecore"), zoo.folder.resolve("zoo.vql"))
        .generator()
        .nodes(8)
        .seed(5)
        .writeTo(zoo.folder.resolve("b"));

    assertEquals(-1, Files.mismatch(zoo.folder.resolve("a/1.xmi"), zoo.folder.resolve("b/1.xmi")));
  }

  @Test
  void anotherOutputFolderTakesEverythingAndKeepsTasksApart() throws IOException {
    String task =
        "generate {" + SMALL + "output = \"o\" log = \"l/run.log\" statistics = \"s.csv\" }";
    zoo.file("t.vsconfig", Zoo.IMPORTS + task + task).out(workspace.resolve("out")).run();

    assertEquals(
        List.of("run.log", "s.csv", "task1/1.xmi", "task2/1.xmi"),
        filesIn(workspace.resolve("out")));
    assertEquals(List.of("t.vsconfig", "zoo.ecore", "zoo.vql"), filesIn(zoo.folder));
    assertEquals(3, Files.readAllLines(workspace.resolve("out/s.csv")).size());
  }

  @Test
  void picturesShowEveryObjectAndKeepTextAsText() throws Exception {
    zoo.model("start.xmi", "Zoo", "name='&lt;b&gt;&quot;é'", "");
    zoo.task(
            SMALL
                + "partial-model = { \"start.xmi\" } output = \"o\" debug = \"o/d\" config = { log-level = normal }")
        .run();

    assertEquals(
        List.of("1.gml", "1.svg", "1.xmi", "d/problem.txt"), filesIn(zoo.folder.resolve("o")));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(zoo.folder.resolve("o/1.svg").toFile());
    assertEquals(8, svg.getElementsByTagName("tspan").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("name = <b>\"é"));
    String gml = Files.readString(zoo.folder.resolve("o/1.gml"));
    assertEquals(7, gml.lines().filter(line -> line.strip().equals("containment 1")).count());
    assertTrue(gml.contains("\"name = &#60;b&#62;&#34;&#233;\""));
  }

  @Test
  void ourOwnRecordsAreReplacedAndTheUsersAreNot() throws IOException {
    Path notes = zoo.write("notes.csv", "mine");
    TaskFile file = zoo.task(SMALL + "log = \"log.txt\" statistics = \"notes.csv\"");
    assertTrue(
        assertThrows(InvalidInputException.class, file::run)
            .getMessage()
            .contains("notes.csv: will not overwrite"));
    assertEquals("mine", Files.readString(notes));
    assertEquals(List.of("notes.csv", "t.vsconfig", "zoo.ecore", "zoo.vql"), filesIn(zoo.folder));

    file.overwrite(true).run();
    file.overwrite(false).seed(1).run();
    assertTrue(Files.readString(notes).contains(",1,ModelResult,"));
  }

  @Test
  void anErrorInALaterTaskStopsTheFileBeforeAnythingIsWritten() throws IOException {
    TaskFile file = zoo.file("t.vsconfig", Zoo.IMPORTS + "generate { } generate { root = Zo }");

    assertThrows(InvalidInputException.class, file::run);
    assertEquals(List.of("t.vsconfig", "zoo.ecore", "zoo.vql"), filesIn(zoo.folder));
  }

  @Test
  void outputsGoWhereTheInputsAreFoundFrom() {
    zoo.file("configs/t.vsconfig", Zoo.IMPORTS + "generate {" + SMALL + "output = \"o\" }").run();

    assertTrue(Files.exists(zoo.folder.resolve("o/1.xmi")));
  }

  @Test
  void importsAreFoundByNameAndProjectsBesideThisOne() {
    zoo.model("../other one/start.xmi", "Zoo", "name='Artis'", "");
    zoo.file(
            "configs/t.vsconfig",
            """
            import epackage "urn:zoo" import viatra "zoo.rules.Zoo"
            generate { constraints = { package zoo.rules } output = "platform:/resource/project/o"
              partial-model = { "platform:/resource/other%20one/start.xmi" } }
            """)
        .run();

    assertEquals(List.of("Artis"), Zoo.values(zoo.objects(zoo.folder.resolve("o/1.xmi")), "name"));
  }

  @Test
  void theCallersWorkspaceComesFirst(@TempDir Path elsewhere) {
    Workspace ide =
        new Workspace() {
          @Override
          public Optional<Path> project(String name) {
            return Optional.of(elsewhere);
          }

          @Override
          public Optional<Path> metamodel(String nsUri) {
            return Optional.of(zoo.folder.resolve("zoo.ecore"));
          }
        };
    zoo.file(
            "t.vsconfig",
            "import epackage \"urn:alias\" generate { output = \"platform:/resource/project/o\" }")
        .workspace(ide)
        .run();

    assertTrue(Files.exists(elsewhere.resolve("o/1.xmi")));
  }

  @Test
  void aMissingImportIsReportedWhereItIsWritten() {
    TaskFile file =
        zoo.file(
            "t.vsconfig",
            "import epackage \"zo.ecore\"\nimport viatra \"zoo.rules.zo\" generate { }");

    List<Message> errors = assertThrows(InvalidInputException.class, file::validate).messages();

    assertTrue(
        errors.get(0).toString().matches(".*t.vsconfig:1:17: .*did you mean .*zoo.ecore.*"),
        errors::toString);
    assertTrue(
        errors.get(1).toString().matches(".*:2:15: .*did you mean 'zoo.rules.zoo'.*"),
        errors::toString);
  }

  @Test
  void oneReadableRepresentativeIsEnoughForTheOldGuidance() {
    zoo.model("data/Zoo/mpc_rep/a.xmi", "Zoo", "", "<cages label='a'><animals/></cages>");
    zoo.write("data/Zoo/na_rep/summary.csv", "");
    zoo.write("data/Zoo/out_d_rep/summary.csv", "");

    String guided = "config = { \"realistic-guidance\" = \"Composite\", \"domain\" = \"Zoo\" }";

    assertEquals(8, zoo.models(SMALL + guided).get(0).size());
  }

  @Test
  void theMemoryLimitEndsARun() {
    TaskResult result =
        zoo.task("scope = { #node = 50000000 } config = { memory = 2 }").run().get(0);

    assertEquals(GenerationResult.Status.OUT_OF_MEMORY, result.generation().orElseThrow().status());
    assertTrue(zoo.said("limit of 2 MB"));
  }
}
