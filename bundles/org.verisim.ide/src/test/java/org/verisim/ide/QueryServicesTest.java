package org.verisim.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.ProblemReport;
import org.verisim.ide.results.TextProblem;

class QueryServicesTest {
  private static final String FILE = "new.vql";
  private static final String HEAD = "package zoo.rules\nimport \"urn:zoo\"\n";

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
      pat| => pattern
      @| => Constraint QueryBasedFeature
      @Constraint(severity = "w|") => warning
      pattern p(a: An|) {} => Animal
      pattern p(c) { Cage.animals.| } => diet prey
      pattern p(c) { Cage.animals.prey.d|(c, _); } => diet
      pattern p(c) { neg find | => hunts cannibal
      pattern p(c) { find l| } pattern later(c: Cage) {} => later
      pattern p(first: Cage) { Cage.animals(first, flock); Animal(f| => first flock false
      pattern p(a) { Animal.diet(a, Diet::|); } => GRASS MEAT
      pattern p(n) { n == cou| } => count
      pattern p(n) { check(Math.ab|); } => abs
      pattern broken(( pattern p(c) { Cage Cage(c) oops; Cage.| } => animals
      // Ani| => ``
      """)
  void completionOffersWhatFits(String marked, String expected) {
    assertEquals(expected, String.join(" ", zoo.proposals(FILE, HEAD + marked)));
  }

  @Test
  void completedImportGetsTheQuotesThatItLacks() {
    for (String marked : List.of("import \"urn|", "import \"urn|:z\"", "import urn|")) {
      assertEquals("import \"urn:zoo\"", zoo.completed(FILE, marked));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      pattern p(a: Animl) {} => pattern p(a: Animal) {}
      pattern p(c) { Cage.animal.prey(c, _); } => pattern p(c) { Cage.animals.prey(c, _); }
      pattern p(a) { find hunt(a, _); } => pattern p(a) { find hunts(a, _); }
      pattern p(a) { Animal.diet(a, ::MEET); } => pattern p(a) { Animal.diet(a, ::MEAT); }
      pattern p(a) { Animal.prey(a, b); } => pattern p(a) { Animal.prey(a, _b); }
      patern p(a: Cage) {} => pattern p(a: Cage) {}
      import "urn:zo" => import "urn:zoo"
      """)
  void quickFixMendsTheName(String wrong, String right) {
    assertEquals(HEAD + right, zoo.fixed(FILE, HEAD + wrong));
  }

  @Test
  void problemsFollowTheMetamodelOnDisk() throws IOException {
    String text = HEAD + "pattern p(a: Animal) {}";
    ProblemReport before = zoo.analyse(FILE, text).report();

    Path ecore = zoo.write("model/zoo.ecore", Zoo.ECORE.replace("Animal", "Beast"));

    assertEquals(List.of(), before.problems());
    assertTrue(before.dependsOn(ecore));
    assertFalse(before.dependsOn(zoo.folder.resolve("notes.txt")));
    assertTrue(
        zoo.analyse(FILE, text)
            .report()
            .problems()
            .get(0)
            .message()
            .contains("unknown class 'Animal'"));
  }

  @Test
  void brokenMetamodelIsBlamedOnceAtItsImport() throws IOException {
    zoo.write("model/zoo.ecore", Zoo.ECORE.replace("</ecore:EPackage>", ""));

    List<TextProblem> problems =
        zoo.analyse(FILE, HEAD + "pattern p(a: Animal) {}").report().problems();

    assertEquals(1, problems.size());
    assertEquals(HEAD.indexOf("urn:zoo"), problems.get(0).span().start());
  }

  @Test
  void namesLeadToTheirDefinitions() {
    assertEquals("zoo.ecore:6", zoo.target(FILE, HEAD + "pattern p(a: Ani|mal) {}"));
    assertEquals(
        "zoo.ecore:8", zoo.target(FILE, HEAD + "pattern p(a) { Cage.animals.pr|ey(a, _); }"));
    assertEquals(
        "zoo.ecore:12", zoo.target(FILE, HEAD + "pattern p(a) { Animal.diet(a, ::ME|AT); }"));
    assertEquals("rules.vql:4", zoo.target(FILE, HEAD + "pattern p(a) { find hu|nts(a, _); }"));
    assertEquals("new.vql:3", zoo.target(FILE, HEAD + "pattern p(a) {\n Cage(|a); }"));
  }

  @Test
  void hoverTellsTypesAndDocumentation() {
    assertEquals(
        "b: Animal", zoo.explain(FILE, HEAD + "pattern p(a, b) { Cage.animals(a, |b); }").title());
    assertEquals(
        "One animal hunts another.",
        zoo.explain(FILE, HEAD + "pattern p(a) { find hu|nts(a, _); }").text());
  }

  @Test
  void wordsAreColouredByTheirRole() {
    assertEquals(
        "@=ANNOTATION Constraint=ANNOTATION pattern=KEYWORD p=PATTERN Cage=CLASS count=KEYWORD Cage=CLASS"
            + " package=FEATURE Diet=CLASS MEAT=ENUM_LITERAL 1=NUMBER // c=COMMENT",
        zoo.colours(
            FILE,
            "@Constraint pattern p(c: Cage) { count Cage.package(c, Diet::MEAT) == 1; } // c"));
  }

  @Test
  void outlineAndFoldsFollowThePatterns() {
    String text = "// a\n// b\n@Constraint pattern p(c: Cage) {\n}\npattern q() {}";
    LanguageAnalysis analysis = zoo.analyse(FILE, text);

    assertEquals(
        List.of("CONSTRAINT p(c: Cage)", "PATTERN q()"),
        analysis.outline().stream()
            .map(item -> item.kind() + " " + item.name() + item.detail())
            .toList());
    assertEquals(
        List.of("// a\n// b", "{\n}"),
        analysis.folds().stream().map(fold -> text.substring(fold.start(), fold.end())).toList());
  }

  @Test
  void formattingSetsIndentationAndSpaces() {
    String messy =
        """
           /**
        * Doc.
        */
        @Constraint(key={a},
        message="m")
        pattern p ( a:Animal ,b ){ Animal . prey(a,b) ;// why


              a!=b;}or{find q+(a,b);
        }
        """;

    assertEquals(
        """
        /**
         * Doc.
         */
        @Constraint(key = {a},
          message = "m")
        pattern p(a: Animal, b) {
          Animal.prey(a, b); // why

          a != b;
        } or {
          find q+(a, b);
        }
        """,
        zoo.analyse(FILE, messy).formatted("  "));
  }
}
