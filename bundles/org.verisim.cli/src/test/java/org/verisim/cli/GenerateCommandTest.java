package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"library", "statecharts"})
  void examplesGiveModelsThatPassTheCheck(String name) {
    Path metamodel = Run.example(name, "ecore");
    Path rules = Run.example(name, "vql");

    Run run =
        Run.verisim("generate", metamodel, "--constraints", rules, "--count", 3, "--out", out);
    Run check = Run.verisim("check", metamodel, "--constraints", rules, out);

    assertEquals(0, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains("(inferred)") && run.err().contains("Wrote 3 valid models"));
    assertEquals(new Run(0, "", "Checked 3 models: 3 valid, 0 invalid."), stripped(check));
  }

  @Test
  void jsonDescribesEachModel() {
    JsonObject json = generate("--nodes 40 --scope Member=7 --exclude Loan --json").json();

    JsonObject model = json.getAsJsonArray("models").get(0).getAsJsonObject();
    assertTrue(json.get("ok").getAsBoolean());
    assertEquals(40, model.get("nodes").getAsInt());
    assertEquals(7, model.getAsJsonObject("classes").get("Member").getAsInt());
    assertFalse(model.getAsJsonObject("classes").has("Loan"));
  }

  @Test
  void bytesDependOnTheSeedAndNotOnTheThreads() throws IOException {
    generate("--count 4 --threads 1");
    String alone = Files.readString(out.resolve("4.xmi"));

    assertEquals(0, generate("--count 4 --threads 3").status());
    assertEquals(alone, Files.readString(out.resolve("4.xmi")));
    generate("--count 4 --seed 1");
    assertNotEquals(alone, Files.readString(out.resolve("4.xmi")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --root Libary                 | 2 | did you mean 'Library'?
          --scope Boook=3               | 2 | did you mean 'Book'?
          --exclude Book.sequl          | 2 | did you mean 'sequel'?
          --nodse 5                     | 2 | did you mean '--nodes'
          --scope Book                  | 2 | write CLASS=5
          --nodes 9..3                  | 2 | put the smaller number first
          --nodes 0                     | 2 | 1 object or more
          --nodes 99999999999           | 2 | too many
          --count 0                     | 2 | use 1 or more
          --count many                  | 2 | is not a whole number
          --timeout -1                  | 2 | seconds above 0
          --start nowhere.xmi           | 2 | no such file
          --root Book --exclude Book    | 2 | Book is excluded
          --nodes 10 --scope Book=11    | 3 | cannot be met together with
          --scope Member=5 --scope Person=0..2 | 3 | cannot be met together with
          --scope Library=0             | 3 | at least 1 object of class Library
          --scope Loan=1 --exclude Loan | 3 | it is excluded
          --nodes 2 --count 50          | 4 | only 5 distinct models exist
          --nodes 9000000 --timeout 0.2 | 4 | the time ran out
          """)
  void troubleIsExplainedInWordsAndInJson(String options, int status, String advice) {
    Run run = generate(options + " --json");

    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(advice), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
    assertEquals(status, run.json().get("exit").getAsInt());
    assertTrue(run.json().get("messages").toString().contains(advice));
  }

  @Test
  void usersFileIsNotOverwritten() throws IOException {
    Files.writeString(out.resolve("1.xmi"), "mine");

    assertEquals(2, generate("--count 1").status());
    assertEquals("mine", Files.readString(out.resolve("1.xmi")));
  }

  @Test
  void startModelIsNotOverwrittenEvenIfWeWroteIt() {
    generate("--nodes 10");

    Run run = Run.verisim(arguments("--start", out.resolve("1.xmi").toString()));

    assertEquals(2, run.status());
    assertTrue(run.err().contains("this run reads it"), run.err());
  }

  @Test
  void onlyATerminalGetsAProgressBar() {
    assertTrue(Run.on(true, arguments()).err().contains("\rGenerating ["));
    assertFalse(Run.on(false, arguments()).err().contains("Generating ["));
    assertEquals("", Run.on(true, arguments("--quiet")).err());
  }

  private Run generate(String options) {
    return Run.verisim(arguments(options.split(" ")));
  }

  private Object[] arguments(String... options) {
    Path metamodel = Run.example("library", "ecore");
    Path rules = Run.example("library", "vql");
    return Stream.concat(
            Stream.of("generate", metamodel, "--constraints", rules, "--out", out),
            Stream.of(options))
        .toArray();
  }

  private static Run stripped(Run run) {
    return new Run(run.status(), run.out(), run.err().strip());
  }
}
