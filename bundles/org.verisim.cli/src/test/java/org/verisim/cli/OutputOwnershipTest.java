package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.api.Domain;
import org.verisim.api.GenerationResult;
import org.verisim.api.Monitor;

/** Which files count as ours, for the outputs of a release and for single files. */
class OutputOwnershipTest {
  @TempDir Path folder;

  @BeforeEach
  void copyOutputsOfTheFirstRelease() throws IOException {
    Folders.copy(Checkout.ROOT.resolve("tests/compatibility/version-1-outputs"), folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate @box.ecore --nodes 5 --count 2 --out @models",
        "run @box.vsconfig",
        "digraph generate --nodes 5 --edges 7 --out @digraphs",
        "kg @kg.yml --seed 1 --out @kg",
        "dataset @club.vsconfig --seed 1 --format graphml --out @dataset",
        "normalize @routes.csv --out @routes.txt --mapping @names.csv",
        "learn @box.ecore --from @models --out @box.vsprofile"
      })
  void aCommandRunsAgainOverTheOutputOfTheFirstRelease(String command) {
    for (int round = 0; round < 2; round++) {
      Run run = run(command);
      assertEquals(0, run.status(), run.err());
      assertFalse(run.err().contains("earlier") || run.err().contains("left as it is"), run.err());
    }
  }

  @Test
  void aNewDatasetRemovesAllOfTheFirstReleases() throws IOException {
    run("dataset @club.vsconfig --format graphml --out @dataset");

    assertEquals(
        List.of(),
        Folders.contents(folder.resolve("dataset")).keySet().stream()
            .filter(name -> name.endsWith(".csv"))
            .toList());
  }

  @Test
  void anUnfinishedDatasetOfTheFirstReleaseIsReplaced() throws IOException {
    Path dataset = folder.resolve("dataset");
    Files.delete(dataset.resolve("manifest.json"));
    Files.writeString(
        dataset.resolve("_INCOMPLETE"),
        "Verisim has not finished this dataset (format 1). It is to have these files:\nnodes/Person/part-00000.csv\nedges/knows/part-00000.csv\n");

    assertEquals(0, run("dataset @club.vsconfig --seed 1 --out @dataset").status());
    assertFalse(Files.exists(dataset.resolve("_INCOMPLETE")));
  }

  @Test
  void handWrittenFilesThatLookLikeResultsStay() throws IOException {
    Files.writeString(folder.resolve("mine.txt"), "1 2\n1 5\n2 3\n7 9\n");
    Files.writeString(folder.resolve("people.csv"), "id,name\n0,Ann\n1,Bob\n");
    Map<String, String> before = Folders.contents(folder);

    assertEquals(2, run("normalize @routes.csv --out @mine.txt --mapping @people.csv").status());
    assertEquals(2, run("normalize @routes.csv --out @mine.txt").status());
    assertEquals(2, run("normalize @routes.csv --out @new.txt --mapping @people.csv").status());
    assertEquals(before, Folders.contents(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate @box.ecore --like @models --out @new --report",
        "generate @box.ecore --out @new --log",
        "generate @box.ecore --out @new --statistics",
        "compare @box.ecore --real @models --generated @task --report",
        "learn @box.ecore --from @models --out",
        "digraph generate --like @routes.txt --model match --out @new --report",
        "digraph compare --real @routes.txt --generated @digraphs --report",
        "kg @kg.yml --out @new --report",
        "dataset @club.vsconfig --out @new --report"
      })
  void aNamedFileIsOursOnlyOnceWeHaveWrittenIt(String command) throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.html"), "<p>mine</p>");
    Map<String, String> before = Folders.contents(folder);

    assertEquals(2, run(command + " @mine.html").status());
    assertEquals(before, Folders.contents(folder));
    assertFalse(Files.exists(folder.resolve("new")));

    Run allowed = run(command + " @mine.html --overwrite");
    assertEquals(0, allowed.status(), allowed.err());
    assertEquals(0, run(command + " @mine.html").status());

    String edited = Files.readString(mine) + "my notes";
    Files.writeString(mine, edited);
    assertEquals(2, run(command + " @mine.html").status());
    assertEquals(edited, Files.readString(mine));
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Map<String, String> before = Folders.contents(folder);

    assertEquals(2, run("learn @box.ecore --from @models --out @box.ecore --overwrite").status());
    assertEquals(2, run("normalize @routes.csv --out @routes.csv --overwrite").status());
    assertEquals(
        2, run("learn @box.ecore --from @models --out @models/2.xmi --overwrite").status());
    assertEquals(
        2,
        run("compare @box.ecore --real @models --generated @task --report @task/1.xmi --overwrite")
            .status());
    assertEquals(
        2,
        run("digraph compare --real @routes.txt --generated @digraphs --report @digraphs/1.txt --overwrite")
            .status());
    assertEquals(2, run("kg @kg.yml --out @new --report @kg.yml --overwrite").status());
    assertEquals(
        2, run("generate @box.ecore --start @models/1.xmi --out @models --overwrite").status());
    assertEquals(before, Folders.contents(folder));
  }

  @Test
  void aHandMadeSampleIsNeverOverwritten() throws IOException {
    Path sample = folder.resolve("models/1.xmi");
    Files.writeString(sample, Files.readString(sample).replaceFirst("<!--.*-->", ""));
    Map<String, String> before = Folders.contents(folder);

    assertEquals(2, run("generate @box.ecore --like @models --out @models --overwrite").status());
    assertEquals(
        2,
        run("generate @box.ecore --like @models --out @new --log @models/1.xmi --overwrite")
            .status());
    assertEquals(before, Folders.contents(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--log @new/1.xmi",
        "--log @models/1.xmi",
        "--log @x --statistics @x",
        "--like @models --report @x --log @x"
      })
  void aLogTakesThePlaceOfNoOtherOutput(String options) throws IOException {
    Map<String, String> before = Folders.contents(folder.resolve("models"));

    assertEquals(2, run("generate @box.ecore --out @new " + options).status());
    assertEquals(before, Folders.contents(folder.resolve("models")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate @box.ecore --like @task --nodes 9 --out @models",
        "digraph generate --like @routes.txt --model match --out @digraphs"
      })
  void aReportThatIsRefusedLateLeavesTheEarlierOutputToo(String command) throws IOException {
    Files.writeString(
        folder.resolve("old.html"),
        "<meta name=\"generator\" content=\"Verisim report, format 1\">");
    Map<String, String> before = Folders.contents(folder);

    Run run = run(command + " --report @old.html");

    assertTrue(run.err().contains("old.html: will not overwrite"), run.err());
    assertEquals(before, Folders.contents(folder));
  }

  @Test
  void modelsFinishedBeforeACancelLieBesideTheEarlierOnes() throws IOException {
    Path models = folder.resolve("models");
    Map<String, String> earlier = Folders.contents(models);
    Monitor afterTheFirst =
        new Monitor() {
          private volatile boolean finished;

          @Override
          public void worked(long units) {
            finished |= units == 100;
          }

          @Override
          public boolean isCancelled() {
            return finished;
          }
        };

    GenerationResult result =
        Domain.load(folder.resolve("box.ecore"))
            .generator()
            .count(1000)
            .threads(1)
            .monitor(afterTheFirst)
            .writeTo(models);

    assertEquals(GenerationResult.Status.CANCELLED, result.status());
    assertEquals(models.resolve("1.xmi.new"), result.models().get(0).file());
    assertTrue(Folders.contents(models).entrySet().containsAll(earlier.entrySet()));
    assertEquals(0, run("check @box.ecore @models/1.xmi.new").status());
    assertEquals(2, run("check @box.ecore @models --json").json().get("total").getAsInt());
  }

  @Test
  void aDatasetThatCannotFitIsRefusedBeforeAnyWork() throws IOException {
    Map<String, String> earlier = Folders.contents(folder.resolve("dataset"));
    long tooMuch = Files.getFileStore(folder).getUsableSpace() / 1_000_000_000 + 10;

    Files.writeString(
        folder.resolve("club.vsconfig"), "dataset club { node Person { count = 1000 } }");
    Run run = run("dataset @club.vsconfig --size " + tooMuch + "GB --out @dataset");

    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("the disk has room for") && run.err().contains("both must fit"),
        run.err());
    assertEquals(earlier, Folders.contents(folder.resolve("dataset")));
  }

  private Run run(String command) {
    return Run.verisim(
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }
}
