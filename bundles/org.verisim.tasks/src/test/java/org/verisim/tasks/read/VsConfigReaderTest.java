package org.verisim.tasks.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.base.Diagnostic;
import org.verisim.base.Diagnostic.Severity;
import org.verisim.base.Progress;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.LogLevel;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.ObjectScope;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.ScopeCount;
import org.verisim.run.spec.ValueScope;
import org.verisim.tasks.script.GenerateTask;

class VsConfigReaderTest {
  private static final String EVERYTHING =
      """
      version 1
      import epackage "zoo.ecore"
      import viatra "zoo.vql"
      file results = "out\\models"
      metamodel small { package zoo excluding { Cage.lock, a.b::Keeper } }
      config quick { runtime = 90, log-level = full, "diversity-range" = "2",
        "ignored-attributes" = "Cage.size=*,
          Animal.*=0" }
      generate {
        output = results
        metamodel = small
        constraints = { package a.b excluding { lonely }, c::crowded }
        partial-model = { "start.xmi", folder "more" excluding { "old.xmi" } }
        scope = { #node += 5..*, #<Cage> = 2, #<Animal> = *, #int = { -1, 3 }, #real += { 0.5 },
          #string = 1..4 }
        objectives = { maximize cost { fed = 2, a.b::hungry = -3 }, cost { fed = 1 } <= 7.5 }
        config = quick
        number = 3 runs = 2 seed = -9000000000 root = Zoo
        like = "samples" guide = combined-no-vio violate = each solver = AlloySolver
      }
      """;

  private static ReadResult read(String text) {
    return VsConfigReader.read("t.vsconfig", text);
  }

  private static GenerateTask task(String text) {
    return (GenerateTask) read(text).requireValid(Progress.NONE).tasks().get(0);
  }

  private static String marked(ReadResult reading, Diagnostic diagnostic) {
    return reading.document().text(reading.span(diagnostic.location()));
  }

  @Test
  void declarationsAreInlinedAndOptionsParsed() {
    GenerateTask task = task(EVERYTHING);
    assertEquals("out\\models", task.outputs().models().value());
    var whole = (NameSelection.WholePackage<?>) task.domain().metamodel().get(0);
    assertEquals("[Cage.lock, Keeper]", whole.excluding().toString());
    assertEquals(Duration.ofSeconds(90), task.options().runtime().value());
    assertEquals(LogLevel.FULL, task.options().logLevel());
    assertEquals(2, task.options().diversityRange().value());
    assertNull(task.options().ignoredAttributes().get(0).value());
    assertEquals("0", task.options().ignoredAttributes().get(1).value());
    assertEquals(-9_000_000_000L, task.search().seed());
    assertEquals(GuideName.COMBINED_NO_VIO, task.realism().guide().value());
    assertEquals("old.xmi", task.domain().partialModels().get(1).excluding().get(0).value());
    assertEquals("t.vsconfig:18:49", task.domain().root().classifier().location().toString());
  }

  @Test
  void scopesKeepTheirBoundsAndValues() {
    GenerateTask task = task(EVERYTHING);
    assertEquals(
        List.of(
            new ScopeCount(5, ScopeCount.UNLIMITED, true),
            new ScopeCount(2, 2, false),
            new ScopeCount(0, ScopeCount.UNLIMITED, false)),
        task.objectScopes().stream().map(ObjectScope::count).toList());
    assertEquals(List.of(-1L, 3L), ((ValueScope.Listed) task.valueScopes().get(0)).values());
    assertEquals(List.of(0.5), ((ValueScope.Listed) task.valueScopes().get(1)).values());
    assertEquals(
        new ScopeCount(1, 4, false), ((ValueScope.Counted) task.valueScopes().get(2)).count());
  }

  @Test
  void objectivesKeepWeightsAndLimits() {
    List<Objective> objectives = task(EVERYTHING).objectives();
    assertTrue(((Objective.Extremum) objectives.get(0)).maximize());
    assertEquals(-3, objectives.get(0).cost().get(1).weight());
    assertEquals(new BigDecimal("7.5"), ((Objective.Threshold) objectives.get(1)).limit());
  }

  @Test
  void theSolversGuidanceBecomesAGuide() {
    String text = "generate { config = { \"realistic-guidance\" = \"NodeActivity\" } }";
    assertEquals(GuideName.NA, task(text).realism().guide().value());
  }

  @Test
  void everyKeywordCanBeAName() {
    var node = NodeModelUtils.getNode(read(EVERYTHING).document().root());
    List<String> keywords =
        GrammarUtil.getAllKeywords(GrammarUtil.getGrammar(node.getGrammarElement())).stream()
            .filter(keyword -> keyword.matches("[a-z]{2,}"))
            .toList();
    assertTrue(keywords.contains("seed"));
    for (String word : Stream.concat(keywords.stream(), Stream.of("Größe")).toList()) {
      String text =
          "file W = \"x\" generate { metamodel = { package W excluding { W::W.W }, W }"
              + " constraints = { W } partial-model = { W } root = W output = W }";
      assertEquals(word, task(text.replace("W", word)).domain().root().toString());
    }
  }

  @Test
  void everyTaskKeyOfTheTableIsInTheGrammar() {
    for (ConfigKey key : ConfigKey.values()) {
      if (key.place() == ConfigKey.Place.TASK) {
        String sample =
            key == ConfigKey.EXCLUDE
                ? "{ x }"
                : key == ConfigKey.EXTENSION || key == ConfigKey.MASTER ? "'x'" : "x";
        String value = "generate { " + key.spelling() + " = " + sample + " }";
        assertEquals(List.of(), read(value).document().syntaxErrors());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          generate { numbr = 3 }                           | numbr          | did you mean 'number'?
          generate { number = 0 }                          | 0              | from 1 to
          generate { runs = 99999999999 }                  | 99999999999    | whole number
          generate { runs = 1 runs = 2 }                   | runs           | already given
          generate { solver = ViatraSlover }               | ViatraSlover   | did you mean 'ViatraSolver'?
          generate { scope = { #node = 9..3 } }            | #node = 9..3   | write 3..9
          generate { scope = { #node = { 1 } } }           | #node = { 1 }  | cannot be listed
          generate { scope = { #<A.b> = 1 } }              | b              | remove '.b'
          generate { scope = { #int = { 1, "2" } } }       | "2"            | without quotes
          generate { scope = { #int = { 1.5 } } }          | 1.5            | whole number
          scope big {} generate { scope = bigg }           | bigg           | did you mean 'big'?
          scope a {} scope a {}                            | a              | already declared
          generate { output = out }                        | out            | a path in quotes
          generate { config = { log-level = loud } }       | loud           | full, none, normal
          generate { config = { "optional-wf" = "yes" } }  | "yes"          | false, true
          generate { objectives = { maximize mtff a::b } } | mtff           | fault trees
          version 2 generate { novelty }                   | 2              | update it
          """)
  void aMistakeIsMarkedAndExplained(String text, String range, String advice) {
    ReadResult reading = read(text);
    assertEquals(1, reading.diagnostics().size(), reading.diagnostics()::toString);
    Diagnostic error = reading.diagnostics().get(0);
    assertEquals(Severity.ERROR, error.severity());
    assertEquals(range, marked(reading, error));
    assertTrue(error.message().contains(advice), error::message);
  }

  @Test
  void allMistakesAreReportedInOrder() {
    ReadResult reading = read("generate { runs = 0 guide = x scope = { #node = *..2 } }");
    assertEquals(
        List.of("0", "x", "*"),
        reading.diagnostics().stream().map(error -> marked(reading, error)).toList());
  }

  @Test
  void obsoleteKeysShareOneNoteAndAnUnknownKeyWarns() {
    List<Diagnostic> messages =
        read("""
            generate { config = { "fitness-scope" = "3", "diversity-rnge" = "1" } }
            generate { config = { "fitness-scope" = "3", "scopePropagator" = "x" } }
            """)
            .diagnostics();
    assertEquals(
        List.of(Severity.NOTE, Severity.WARNING),
        messages.stream().map(Diagnostic::severity).toList());
    assertTrue(messages.get(0).message().endsWith(": fitness-scope, scopePropagator"));
    assertTrue(messages.get(1).message().endsWith("did you mean 'diversity-range'?"));
  }

  @Test
  void halfTypedTextIsReadWithMarksInsideIt() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      int from = random.nextInt(EVERYTHING.length());
      int to = Math.min(EVERYTHING.length(), from + random.nextInt(i % 2 == 0 ? 6 : 900));
      String text = EVERYTHING.substring(0, from) + EVERYTHING.substring(to);
      ReadResult reading = read(text);
      for (Diagnostic diagnostic : reading.diagnostics()) {
        assertTrue(reading.span(diagnostic.location()).end() <= text.length(), text);
      }
    }
  }

  @Test
  void publishedFilesAreReadWithoutAWarning() throws IOException {
    Path folder = Path.of(System.getProperty("verisim.corpus", "corpus"), "vsconfig");
    assumeTrue(Files.isDirectory(folder), "no corpus");
    List<String> cases = Files.readAllLines(folder.resolve("cases.tsv"));
    for (String line : cases.subList(1, cases.size())) {
      String[] columns = line.split("\t");
      ReadResult reading = VsConfigReader.read(folder.resolve(columns[1]));
      reading
          .diagnostics()
          .forEach(each -> assertEquals(Severity.NOTE, each.severity(), each::toString));
      assertEquals(
          columns[6].replace(" ", ""),
          String.join(
              "|",
              reading.script().tasks().stream()
                  .map(task -> String.valueOf(((GenerateTask) task).search().number()))
                  .toList()));
    }
  }
}
