package org.verisim.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.HighlightedRange;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.ProblemReport;
import org.verisim.ide.results.TextProblem;
import org.verisim.syntax.TextSpan;

class ScriptServicesTest {
  private static final String FILE = "run.vsconfig";
  private static final String HEAD =
      "import epackage \"model/zoo.ecore\"\nimport viatra \"rules.vql\"\n";

  private Zoo zoo;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    zoo = new Zoo(folder);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      gen| => generate
      import epackage "model/| => model/zoo.ecore
      import epackage "platform:/resource/|" => platform:/resource/park/
      import viatra "platform:/resource/park/ru|" => platform:/resource/park/rules.vql
      generate { number = 2 partial-| } => partial-model
      generate { metamodel = { package | } } => zoo
      generate { metamodel = { package zoo excluding { Animal.| } } } => diet prey
      generate { scope = { #<| } } => Cage Animal
      generate { scope = { #n| } } => node
      generate { constraints = { package zoo.r| } } => zoo.rules
      generate { constraints = { zoo.rules::| } } => cannibal hunts
      generate { violate = | } => each cannibal
      generate { guide = mp| } => mpc
      generate { config = { runtime = 1, log-| } } => log-level
      generate { config = { log-level = f| } } => full
      generate { config = { "optional-wf" = "t|" } } => true
      scope small { #node = 1 } config fast {} generate { scope = | } => small
      """)
  void completionOffersWhatFits(String marked, String expected) {
    assertEquals(expected, String.join(" ", zoo.proposals(FILE, HEAD + marked)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      import viatra "rule.vql" generate {} => import viatra "rules.vql" generate {}
      generate { root = Cag } => generate { root = Cage }
      generate { metamodel = { Cage, Animal.pray } } => generate { metamodel = { Cage, Animal.prey } }
      generate { constraints = { package zoo.rule } } => generate { constraints = { package zoo.rules } }
      generate { constraints = { zoo.rules::canibal } } => generate { constraints = { zoo.rules::cannibal } }
      generate { config = { log-levl = full } } => generate { config = { log-level = full } }
      generate { numbr = 1 } => generate { number = 1 }
      """)
  void quickFixMendsTheName(String wrong, String right) {
    assertEquals(HEAD + right, zoo.fixed(FILE, HEAD + wrong));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../model/zoo.ecore",
        "model/zoo.ecore",
        "platform:/resource/park/model/zoo.ecore",
        "urn:zoo",
        "zoo"
      })
  void metamodelIsFoundHoweverItIsNamed(String name) {
    String text =
        "import epackage \""
            + name
            + "\" import viatra \"zoo.rules.Rules\" generate { root = Ca|ge }";

    assertEquals(List.of(), zoo.errors("configs/" + FILE, text));
    assertEquals("zoo.ecore:3", zoo.target("configs/" + FILE, text));
  }

  @Test
  void missingModelIsAnErrorUntilItAppears() throws IOException {
    String text = HEAD + "generate { partial-model = { \"start.xmi\" } }";
    ProblemReport before = zoo.analyse(FILE, text).report();

    assertEquals(1, zoo.errors(FILE, text).size());
    assertTrue(before.dependsOn(zoo.write("start.xmi", "<z:Cage xmlns:z='urn:zoo'/>")));
    assertEquals(List.of(), zoo.errors(FILE, text));
  }

  @Test
  void mistakeInAnImportedFileIsShownAtItsImport() throws IOException {
    zoo.write("rules.vql", "import \"urn:zoo\"\npattern p(a: Animl) {}");

    TextProblem problem = zoo.errors(FILE, HEAD + "generate {}").get(0);

    assertEquals(HEAD.indexOf("rules.vql"), problem.span().start());
    assertTrue(problem.message().contains("rules.vql:2"), problem.message());
    assertEquals(Optional.empty(), problem.replacement());
  }

  @Test
  void hoverExplainsKeysAndPatterns() {
    assertTrue(zoo.explain(FILE, HEAD + "generate { se|ed = 1 }").text().contains("same models"));
    assertTrue(
        zoo.explain(FILE, HEAD + "generate { violate = can|nibal }")
            .text()
            .contains("it eats itself"));
  }

  @Test
  void keywordsThatServeAsNamesAreNotColouredAsKeywords() {
    assertEquals(
        "generate=KEYWORD metamodel=KEY Cage=CLASS output=FEATURE solver=KEY graph=VALUE",
        zoo.colours(FILE, "generate { metamodel = { Cage.output } solver = graph }"));
  }

  @Test
  void outlineListsTheEntriesOfATask() {
    List<OutlineItem> outline =
        zoo.analyse(FILE, "generate { number = 2\n scope = { #node = 5 } }").outline();

    assertEquals(
        List.of("number 2", "scope { #node = 5 }"),
        outline.get(0).children().stream().map(item -> item.name() + " " + item.detail()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {FILE, "new.vql"})
  void everyUnfinishedTextCanBeServed(String file) throws IOException {
    String whole =
        file.equals(FILE)
            ? HEAD
                + "file f = \"x\" generate { scope = { #<zoo::Cage> += 1..* } config = { log-level = full } like = f }"
            : Files.readString(zoo.folder.resolve("rules.vql"))
                + "pattern s(n: java Long) { n == eval(Math.abs(-1.5) as int); }";
    for (int end = 0; end <= whole.length(); end += 3) {
      String text = whole.substring(0, end);
      LanguageAnalysis analysis = zoo.analyse(file, text);
      Stream<Stream<TextSpan>> spans =
          Stream.of(
              analysis.completions(end).stream().map(CompletionProposal::replaced),
              analysis.report().problems().stream().map(TextProblem::span),
              analysis.highlights().stream().map(HighlightedRange::span),
              analysis.outline().stream().map(OutlineItem::span),
              analysis.explain(end / 2).stream().map(NameExplanation::span));

      assertTrue(
          spans
              .flatMap(each -> each)
              .allMatch(span -> span.length() >= 0 && span.end() <= text.length()),
          text);
      assertEquals(text.replaceAll("\\s", ""), analysis.formatted("\t").replaceAll("\\s", ""));
    }
  }
}
