package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String EMPTY_REGION =
      """
      <s:Statechart xmlns:s="urn:verisim:examples:statecharts">
        <regions/>
      </s:Statechart>
      """;

  @TempDir Path folder;

  @Test
  void violationIsShownAtItsLineInItsAuthorsWords() throws IOException {
    Path model = Files.writeString(folder.resolve("empty.xmi"), EMPTY_REGION);

    Run run = check("--quiet");

    assertEquals(1, run.status());
    assertTrue(
        run.out().startsWith(model + ":2: A region needs an entry (regionWithoutEntry)"),
        run.out());
  }

  @Test
  void jsonCountsTheMatchesOfEachConstraint() throws IOException {
    Files.writeString(
        folder.resolve("two.xmi"), EMPTY_REGION.replace("<regions/>", "<regions/><regions/>"));

    var model = check("--json").json().getAsJsonArray("models").get(0).getAsJsonObject();

    assertEquals(
        "{\"regionWithoutEntry\":2,\"regionWithoutState\":2}", model.get("violations").toString());
  }

  @Test
  void brokenFileIsBadInputAndTheOthersAreStillChecked() throws IOException {
    Files.writeString(folder.resolve("a.xmi"), "<broken");
    Files.writeString(folder.resolve("b.xmi"), EMPTY_REGION);

    Run run = check("--threads=2");

    assertEquals(2, run.status());
    assertTrue(run.err().contains("a.xmi:1:"), run.err());
    assertTrue(run.out().contains("b.xmi:2:"), run.out());
  }

  @Test
  void folderWithoutModelsIsNoSuccess() {
    assertEquals(2, check("--quiet").status());
  }

  private Run check(String option) {
    Path rules = Run.example("statecharts", "vql");
    return Run.verisim(
        "check", Run.example("statecharts", "ecore"), "--constraints", rules, folder, option);
  }
}
