package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @TempDir Path out;

  static List<Path> taskFiles() {
    return Checkout.files("examples", ".vsconfig");
  }

  static List<Path> hardDomains() {
    return Checkout.files("tests/domains", ".ecore");
  }

  @ParameterizedTest
  @MethodSource("taskFiles")
  void taskFileRunsFromElsewhereAndWritesOnlyWhereItIsTold(Path file) throws IOException {
    List<Path> examples = Checkout.files("examples", "");
    List<Path> here = entries(Path.of(""));

    Run run = Run.verisim("run", Checkout.ROOT.resolve(file), "--out", out);

    assertEquals(0, run.status(), run.err());
    assertFalse(run.err().contains("warning"), run.err());
    assertFalse(entries(out).isEmpty());
    assertEquals(examples, Checkout.files("examples", ""));
    assertEquals(here, entries(Path.of("")));
  }

  @ParameterizedTest
  @MethodSource("hardDomains")
  void hardDomainGivesAModelThatPassesTheCheck(Path file) {
    String metamodel = Checkout.ROOT.resolve(file).toString();
    String rules = metamodel.replaceFirst("ecore$", "vql");

    Run run =
        Run.verisim("generate", metamodel, "--constraints", rules, "--nodes", 1000, "--out", out);

    assertEquals(0, run.status(), run.err());
    assertEquals(0, Run.verisim("check", metamodel, "--constraints", rules, out).status());
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
