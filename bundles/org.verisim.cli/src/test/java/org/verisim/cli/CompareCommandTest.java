package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;
  private Path real;
  private Path made;

  @BeforeEach
  void writeStatechartsOfEmptyRegions() throws IOException {
    real = statecharts("real", 1, 2, 5);
    made = statecharts("made", 3, 9);
  }

  @Test
  void jsonHasTheHandComputedFiguresOfAUsersPattern() {
    JsonObject set =
        generated(
            compare("--generated", "mine=" + made, "--metric", "regionWithoutEntry", "--json"));
    JsonObject metric =
        set.getAsJsonObject("metrics").getAsJsonObject("pattern:regionWithoutEntry");

    assertEquals("mine", set.get("name").getAsString());
    assertEquals(real.resolve("2.xmi").toString(), metric.get("representative").getAsString());
    assertEquals(3, metric.get("threshold").getAsDouble());
    assertEquals(2.5, metric.get("averageMinimalDistance").getAsDouble());
    assertEquals(50, metric.get("percentRealistic").getAsDouble());
  }

  @Test
  void unreadableSampleIsSkippedWithAWarningThatNamesIt() throws IOException {
    Files.writeString(made.resolve("cut.xmi"), "<broken");

    Run run = compare("--generated", made, "--json");

    assertEquals(0, run.status());
    assertTrue(
        run.err().matches("(?s).*cut\\.xmi:1:\\d+: warning: this model is skipped.*"), run.err());
    assertEquals(2, generated(run).get("models").getAsInt());
  }

  @Test
  void setWithoutAUsableSampleIsBadInput() throws IOException {
    Path foreign =
        Files.writeString(folder.resolve("foreign.xmi"), "<x:Thing xmlns:x=\"urn:other\"/>");

    assertEquals(2, compare("--generated", foreign).status());
  }

  @Test
  void mistakenNamesAreExplained() {
    assertTrue(
        compare("--generated", made, "--metric", "regionWithoutEntri")
            .err()
            .contains("regionWithoutEntry"));
    assertTrue(
        compare("--generated", "a=" + made, "a=" + made).err().contains("two sets are named 'a'"));
  }

  @Test
  void folderMayHaveAnEqualsSignAndTheNameOfAnother() throws IOException {
    Run run = compare("--generated", statecharts("seed=1", 4), statecharts("other/made", 4), made);

    assertTrue(run.out().matches("(?s)Set +real +seed=1 +made +made 2\n.*"), run.out());
  }

  @Test
  void reportIsTheSameWhateverTheThreads() throws IOException {
    Path first = folder.resolve("new/first.html");
    Path second = folder.resolve("second.html");

    compare("--generated", made, "--report", first, "--threads=1");
    compare("--generated", made, "--report", second, "--threads=3");

    assertTrue(Files.readString(first).contains("<svg"));
    assertEquals(-1, Files.mismatch(first, second));
  }

  @Test
  void reportNeverReplacesAModel() throws IOException {
    Path model = real.resolve("1.xmi");

    assertEquals(2, compare("--generated", made, "--report", model).status());
    assertFalse(Files.readString(model).contains("html"));
  }

  private Run compare(Object... options) {
    Stream<Object> common =
        Stream.of(
            "compare",
            Run.example("statecharts", "ecore"),
            "--constraints",
            Run.example("statecharts", "vql"),
            "--real",
            real);
    return Run.verisim(Stream.concat(common, Stream.of(options)).toArray());
  }

  private static JsonObject generated(Run run) {
    return run.json().getAsJsonArray("generated").get(0).getAsJsonObject();
  }

  private Path statecharts(String name, int... regionCounts) throws IOException {
    Path set = Files.createDirectories(folder.resolve(name));
    for (int regions : regionCounts) {
      Files.writeString(
          set.resolve(regions + ".xmi"),
          "<s:Statechart xmlns:s=\"urn:verisim:examples:statecharts\">"
              + "<regions/>".repeat(regions)
              + "</s:Statechart>");
    }
    return set;
  }
}
