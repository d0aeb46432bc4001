package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigraphCommandTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("verisim.root"), "examples/digraphs");

  @TempDir Path folder;

  @Test
  void filesHoldOnlyPairsAndDoNotDependOnThreads() throws IOException {
    done("generate --nodes 50 --edges 200 --count 3 --threads 1 --out @a");
    done("generate --nodes 50 --edges 200 --count 3 --threads 3 --out @b");
    assertEquals(lines("a/3.txt"), lines("b/3.txt"));
    assertNotEquals(lines("a/1.txt"), lines("a/2.txt"));
    assertEquals(
        200,
        lines("a/1.txt").stream().filter(line -> line.matches("\\d+ \\d+")).distinct().count());
    assertEquals(200, lines("a/1.txt").size());
  }

  @Test
  void ownFilesAreReplacedButEditedOnesAndInputsAreNot() throws IOException {
    done("generate --nodes 9 --edges 20 --count 2 --out @a");
    assertTrue(done("generate --nodes 9 --edges 30 --out @a").err().contains("2.txt"));
    refused("evolve @a/1.txt --add-nodes 1 --add-edges 1 --out @a", "this run reads it");
    Files.writeString(folder.resolve("a/2.txt"), "1 2\n");
    refused("generate --nodes 9 --edges 40 --count 2 --out @a", "will not overwrite");
    assertEquals(List.of("1 2"), lines("a/2.txt"));
    assertEquals(30, lines("a/1.txt").size());
  }

  @Test
  void impossibleRequestsAreRefusedBeforeAnythingIsWritten() throws IOException {
    Files.writeString(folder.resolve("g"), "1 2\n2 3\n");
    Files.writeString(folder.resolve("empty"), "# nothing\n");
    refused("generate --nodes 3 --edges 7 --out @a", "6 at most");
    refused("generate --nodes 3 --out @a", "size is missing");
    refused("generate --nodes 9 --edges 9 --e1 1.5 --out @a", "from 0 to 1");
    refused("generate --nodes 9 --edges 9 --e2 NaN --out @a", "not a number");
    refused("generate --nodes 9 --edges 9 --p 0.5 --out @a", "no parameter 'p'");
    refused("generate --nodes 9 --edges 9 --model match --out @a", "'like'");
    refused("generate --nodes 9 --edges 9 --model bolobas --out @a", "'bollobas'?");
    refused("generate --like @empty --out @a", "no edge");
    refused("evolve @g --add-nodes 0 --add-edges 2 --steps 3 --out @a", "do not fit");
    refused(
        "evolve @g --add-nodes 1 --add-edges 0 --remove-nodes 2 --steps 9 --out @a",
        "cannot remove");
    refused("evolve @g --add-nodes 1 --add-edges 1 --alpha 0.7 --beta 0.7 --out @a", "more than 1");
    refused("fit @g --model sedge", "two versions");
    assertFalse(Files.exists(folder.resolve("a")));
  }

  @Test
  void evolutionKeepsTheNumbersOfNodesAndWritesEachStep() throws IOException {
    Files.writeString(folder.resolve("g"), "10;20\n20;5\n");
    done("evolve @g --add-nodes 2 --add-edges 4 --steps 2 --out @a");
    assertTrue(lines("a/step-1/1.txt").containsAll(List.of("10 20", "20 5")));
    assertTrue(lines("a/1.txt").containsAll(lines("a/step-1/1.txt")));
    assertEquals(10, lines("a/1.txt").size());
    assertEquals(
        Set.of("5", "10", "20", "21", "22", "23", "24"),
        lines("a/1.txt").stream()
            .flatMap(line -> Stream.of(line.split(" ")))
            .collect(Collectors.toSet()));
  }

  @Test
  void fittedOptionsGiveWhatLikeGives() throws IOException {
    Files.copy(EXAMPLES.resolve("classes-1.txt"), folder.resolve("g"));
    done("generate --out @a " + done("fit @g --threads 1").out().strip());
    done("generate --out @b --like @g");
    assertEquals(lines("a/1.txt"), lines("b/1.txt"));
  }

  @Test
  void comparisonOfAnEvolutionMeasuresTheNewNodesOfNamedGraphs() throws IOException {
    Files.writeString(folder.resolve("old"), "a b\nb c\n");
    Files.writeString(folder.resolve("new"), "d a\nd b\nd c\na b\nb c\n");
    Files.writeString(folder.resolve("made"), "0 1\n1 2\n0 3\n3 2\n");
    JsonObject mean =
        mean("compare --base @old --real @new --generated <b>=@made --report @r.html");
    assertEquals(1, mean.get("newMsdIn").getAsDouble());
    assertEquals(4, mean.get("newMsdOut").getAsDouble());
    String page = Files.readString(folder.resolve("r.html"));
    assertTrue(page.contains("Degrees of the new nodes") && page.contains("Largest eigenvalues"));
    assertTrue(page.contains("&lt;b&gt; misses"));
  }

  @Test
  void timeOutLeavesNoHalfFile() throws IOException {
    assertEquals(
        4,
        run("generate --nodes 20000 --edges 100000 --count 1000000 --timeout 0.01 --out @a")
            .status());
    try (Stream<Path> files = Files.walk(folder)) {
      assertEquals(List.of(), files.filter(file -> file.toString().endsWith(".tmp")).toList());
    }
  }

  @Test
  void fittedSdgIsAsNearToARealGraphAsInThePaper() throws IOException {
    Path real =
        Path.of(System.getProperty("verisim.corpus", ""), "digraphs/maven/findbugs.0.6.4.csv");
    assumeTrue(Files.exists(real), "the corpus is missing");
    Files.copy(real, folder.resolve("g"));
    done("generate --like @g --count 100 --out @a");
    JsonObject mean = mean("compare --real @g --generated @a");
    assertTrue(
        Math.max(mean.get("msdIn").getAsDouble(), mean.get("msdOut").getAsDouble()) < 1.25 * 2.32);
  }

  /** An @ stands for the test's folder. */
  private Run run(String line) {
    return Run.verisim(
        Stream.of(("digraph " + line).split(" "))
            .map(word -> word.replace("@", folder + "/"))
            .toArray());
  }

  private Run done(String line) {
    Run run = run(line);
    assertEquals(0, run.status(), run.err());
    return run;
  }

  private void refused(String line, String complaint) {
    Run run = run(line);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(complaint), run.err());
  }

  private JsonObject mean(String line) {
    return done(line + " --json")
        .json()
        .getAsJsonArray("generated")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("mean");
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }
}
