package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.api.Guide;

class LikeTest {
  private static final Path METAMODEL = Run.example("statecharts", "ecore");
  private static final Path RULES = Run.example("statecharts", "vql");

  @TempDir Path folder;
  private Path samples;

  /** Every sample breaks the rules, for its regions have no entry. */
  @BeforeEach
  void writeSamples() throws IOException {
    samples = Files.createDirectories(folder.resolve("data/Mine"));
    for (int states = 6; states < 12; states++) {
      Files.writeString(
          samples.resolve(states + ".xmi"),
          "<s:Statechart xmlns:s=\"urn:verisim:examples:statecharts\""
              + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"><regions>"
              + "<vertices xsi:type=\"s:State\" name=\"secret\"/>".repeat(states)
              + "</regions></s:Statechart>");
    }
  }

  @Test
  void profileGivesTheSameModelsAsItsSamplesOnAnyNumberOfThreads() throws IOException {
    Path profile = folder.resolve("mine.vsprofile");
    Files.writeString(samples.resolve("cut.xmi"), "<broken");

    Run learned = run("learn", "--from", samples, "--out", profile, "--json");
    generate("a", "--like", samples, "--count", 4, "--threads", 1);
    generate("b", "--like", profile, "--count", 4, "--threads", 3);

    assertEquals(6, learned.json().get("samples").getAsInt());
    assertTrue(learned.err().contains("cut.xmi"));
    assertFalse(Files.readString(profile).contains("secret"));
    assertEquals(
        Files.readString(folder.resolve("a/4.xmi")), Files.readString(folder.resolve("b/4.xmi")));
  }

  @Test
  void sampleWithAFaultyValueStillCountsButOneWithALostLinkDoesNot() throws IOException {
    Path library = Run.example("library", "ecore");
    Path models = folder.resolve("libraries");
    Run.verisim("generate", library, "--count", 3, "--out", models);
    Path second = models.resolve("2.xmi");
    Path third = models.resolve("3.xmi");
    Files.writeString(second, Files.readString(second).replaceFirst("pages=\"", "pages=\"many"));
    Files.writeString(third, Files.readString(third).replaceFirst("\"//@", "\"//@nowhere"));

    Run learned =
        Run.verisim(
            "learn", library, "--from", models, "--out", folder.resolve("l.vsprofile"), "--json");

    assertEquals(2, learned.json().get("samples").getAsInt());
    assertTrue(learned.err().contains("used without its faulty values"), learned.err());
  }

  @Test
  void everyGuideMakesValidModelsFromInvalidSamples() {
    for (Guide guide : Guide.values()) {
      assertEquals(0, generate(guide.name(), "--like", samples, "--guide", guide).status());
    }

    assertEquals(0, run("check", folder.resolve("LEARNED"), folder.resolve("VIO")).status());
  }

  @Test
  void violationsAreWrittenOnlyWhenAllowedAndWithAWarning() {
    Run run = generate("out", "--like", samples, "--allow-violations");

    assertTrue(run.err().contains("may break constraints"));
    assertEquals(1, run("check", folder.resolve("out")).status());
  }

  @Test
  void mistakesAreBadInputAndReplaceNothing() throws IOException {
    Path sample = samples.resolve("6.xmi");
    String before = Files.readString(sample);

    assertEquals(2, generate("out", "--guide", "od").status());
    assertEquals(2, generate("out", "--like", RULES).status());
    assertEquals(2, generate("out", "--like", samples, "--report", sample).status());
    assertEquals(2, run("learn", "--from", samples, "--out", sample).status());
    assertEquals(before, Files.readString(sample));
  }

  @Test
  void shippedProfileMakesModelsOfItsSizesAndAReport() throws IOException {
    Path report = folder.resolve("report.html");

    Run run =
        generate(
            "out",
            "--like",
            Run.example("statecharts", "vsprofile"),
            "--count",
            3,
            "--report",
            report);

    assertEquals(0, run.status(), run.err());
    assertTrue(
        Files.readString(report).contains("Generated models: 3, of which 3 break no constraint"));
  }

  @Test
  void publishedKeysFindTheirSamplesAndSizes() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("old.vsconfig"),
            """
            import epackage "%s"
            generate {
              config = { "realistic-guidance" = "NodeType", "domain" = "Mine" }
              output = "out"
            }
            """
                .formatted(METAMODEL.toString().replace('\\', '/')));

    assertEquals(0, Run.verisim("run", script).status());
    String model = Files.readString(folder.resolve("out/1.xmi"));
    assertTrue(model.lines().count() < 20 && model.contains(":State\""), model);
  }

  private Run generate(String out, Object... options) {
    return run(
        "generate",
        Stream.concat(Stream.of("--out", folder.resolve(out)), Stream.of(options)).toArray());
  }

  private static Run run(String command, Object... options) {
    return Run.verisim(
        Stream.concat(Stream.of(command, METAMODEL, "--constraints", RULES), Stream.of(options))
            .toArray());
  }
}
