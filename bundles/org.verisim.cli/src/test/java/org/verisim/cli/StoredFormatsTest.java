package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verisim.base.Progress;
import org.verisim.emf.Metamodel;
import org.verisim.graph.schema.Schema;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.profile.ProfileReader;
import org.verisim.realism.profile.ProfileWriter;

/** What users stored with any release must open whole. Each folder holds one release's files. */
class StoredFormatsTest {
  @TempDir Path out;

  static List<Path> releases() {
    return Checkout.files("tests/compatibility", "tasks.vsconfig").stream()
        .map(file -> Checkout.ROOT.resolve(file).getParent())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void taskFileRunsEveryTaskAsWritten(Path release) throws IOException {
    Run run = Run.verisim("run", release.resolve("tasks.vsconfig"), "--out", out);

    assertEquals(0, run.status(), run.err());
    assertFalse(run.err().contains("warning"), run.err());
    // Each line names a file, and how many of its lines hold a text.
    for (String expectation : Files.readAllLines(release.resolve("lines.txt"))) {
      String[] fileAndText = expectation.split(" ", 3);
      List<String> lines = Files.readAllLines(out.resolve(fileAndText[0]));
      String text = fileAndText.length > 2 ? fileAndText[2] : "";
      assertEquals(
          Long.parseLong(fileAndText[1]),
          lines.stream().filter(line -> line.contains(text)).count(),
          expectation);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void planLosesNothingAndRuns(Path release) throws IOException {
    Path plan = release.resolve("plan.json");

    assertHolds(Files.readString(plan), Run.verisim("dataset", "plan", plan).out());
    assertHolds(
        Files.readString(plan),
        Run.verisim("dataset", "plan", release.resolve("tasks.vsconfig")).out());
    assertEquals(0, Run.verisim("dataset", plan, "--out", out).status());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void profileLosesNothing(Path release) throws IOException {
    Path file = release.resolve("library.vsprofile");
    String stored = Files.readString(file);
    Schema schema =
        Metamodel.load(List.of(release.resolve("library.ecore")), Progress.NONE).schema();
    String credit = JsonParser.parseString(stored).getAsJsonObject().get("credit").getAsString();

    Profile profile = new ProfileReader(schema, file, uri -> false).read(stored);

    assertHolds(stored, ProfileWriter.write(profile, credit));
  }

  /** A later version may add members, and has another number. */
  private static void assertHolds(String stored, String rewritten) {
    JsonObject expected = JsonParser.parseString(stored).getAsJsonObject();
    assertNotNull(expected.remove("version"));
    assertHolds("", expected, JsonParser.parseString(rewritten));
  }

  private static void assertHolds(String path, JsonElement expected, JsonElement actual) {
    assertNotNull(actual, path);
    if (expected.isJsonObject()) {
      expected
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  assertHolds(path + "/" + key, value, actual.getAsJsonObject().get(key)));
    } else if (expected.isJsonArray()) {
      List<JsonElement> items = expected.getAsJsonArray().asList();
      assertEquals(items.size(), actual.getAsJsonArray().size(), path);
      for (int i = 0; i < items.size(); i++) {
        assertHolds(path + "/" + i, items.get(i), actual.getAsJsonArray().get(i));
      }
    } else {
      assertEquals(expected, actual, path);
    }
  }
}
