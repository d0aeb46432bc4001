package org.verisim.vql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.syntax.LexerToken;

class MistakesTest {
  private Family family;

  @BeforeEach
  void makeFamily(@TempDir Path folder) {
    family = new Family(folder);
  }

  /** The text is line 2, and a '§' in it marks the place to blame. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      §patern p(x: Pet) {} => did you mean 'pattern'?
      pattern p(x) { Pet(x)§ Pet(x); } => ';' is missing after ')'
      pattern p(x) { §fnd q(x); } => did you mean 'find'?
      pattern p(x) §{ Pet(x); => this '{' is never closed
      pattern p(x) { Pet(x)§); } => ')' does not belong here
      pattern p(x, y) { x §= y; } => did you mean '=='?
      pattern p(§check) {} => 'check' is a keyword
      pattern p(x) { Pet.name(x, §"Rex); } => this string is not closed
      pattern p(x) { check(x > §); } => expected an expression after '>', but found ')'
      §/* pattern => this comment is not closed
      import §"urn:famly" pattern p(x: Nothing) {} => did you mean 'urn:family'?
      pattern p(x: §Persn) {} => unknown class 'Persn'; did you mean 'Person'?
      pattern p(x: §Leash) {} => add import "urn:shop"
      pattern p(x) { Person.pets.§nme(x, _); } => Pet has no feature 'nme'; did you mean 'name'?
      pattern p(x) { Being.§pets(x, _); } => Person.pets
      pattern p(x) { Pet.mood(x, Mood::§CRSS); } => did you mean 'CROSS'?
      pattern pet(x: Pet) {} pattern p(x) { find §pett(x); } => did you mean 'pet'?
      pattern q(x: Pet) {} pattern p(x) { find §q(x, x); } => has 2 arguments; give it 1: (Pet)
      pattern q(x: Pet) {} pattern §q(x: Pet) {} => already defined
      @§Constrant pattern p(x: Pet) {} => did you mean 'Constraint'?
      pattern p(x) { find q(x); } pattern q(x) { find §p(x); } => recursion is not supported (p -> q -> p)
      pattern p(§x) { neg Pet(x); } => nothing gives 'x' a value
      pattern p(x: Pet) { x != §y; } => nothing gives 'y' a value
      pattern p(x: Person) { neg Person.pets(x, §y); neg Pet.age(y, 1); } => nothing gives 'y'
      pattern p(x) { Pet.age(x, years); check(§yeas > 1); } => did you mean 'years'?
      pattern p(a) { a == eval(b + 1); §b == eval(a - 1); } => nothing gives 'b'
      pattern p(x) { Pet.age(x, _n); Pet.age(x, §_n); } => used twice
      pattern p(x) { Pet.age(x, §"old"); } => "old" is a string, but a whole number is needed
      pattern p(x) { Pet.age(x, n); Pet.name(x, §n); } => 'n' is a whole number, but a string
      pattern p(x) { Pet(x); } or §{ x == 1; } => in this body but an object
      pattern p(x) { Pet.age(x, n); check(§n + 1); } => check needs a condition
      pattern p(x) { Pet.name(x, n); check(n §> 1); } => '>' does not work on a string and a whole number
      pattern p(x) { Pet.name(x, n); check(n.§matches("(")); } => regular expression
      pattern p(x: Pet) { check(§x.age > 1); } => expressions read only attribute values
      pattern p(x) { Pet.name(x, n); check(n != §null); } => neg Class.feature
      pattern p(x) { Pet.age(x, n); check(org.Util.§isOld(n)); } => 'org.Util.isOld' is not supported
      pattern p(x) { Pet.name(x, n); check(n.§exists[c | c > 1]); } => 'exists' is not supported
      pattern p(x: Pet) { check(new §Random().nextBoolean); } => 'new Random' is not supported
      pattern p(x: Pet) { check(§{ val a = 1; a > 0 }); } => a block, lambda or collection
      import java §org.example.Util => 'org.example.Util' is not supported
      pattern p(n) { n == §median Pet.age(_, #); } => aggregator 'median'
      pattern p(n) { n == §sum Pet.age(_, _); } => mark exactly one with '#'
      pattern p(n) { n == §max Pet.name(_, #); } => folds numbers
      pattern p(x, n) { Pet.age§+(x, n); } => has no closure
      pattern p(x) { Person.§elder(x, _); } => no pattern computes it
      @QueryBasedFeature pattern §elder(x: Person, n) { n == 1; } => give it two parameters
      pattern p(n) { n == §99999999999999999999; } => beyond 64 bits
      """)
  void mistakeIsExplainedInPlace(String marked, String explanation) {
    String text = Family.IMPORT + marked.replace("§", "");

    List<Diagnostic> errors =
        assertThrows(InputException.class, () -> family.compile(text)).diagnostics();

    assertEquals(1, errors.size(), errors::toString);
    assertTrue(errors.get(0).message().contains(explanation), errors::toString);
    assertEquals(2, errors.get(0).location().line());
    assertEquals(marked.indexOf('§') + 1, errors.get(0).location().column(), errors::toString);
  }

  @Test
  void everyMistakeIsReportedButNotItsEchoes() {
    String text =
        Family.IMPORT
            + """
        pattern a(x) {
          Persn(x);
          Pet.nme(x, _);
        }
        pattern b(x) { find a(x); }
        """;

    List<Diagnostic> errors =
        assertThrows(InputException.class, () -> family.compile(text)).diagnostics();

    assertEquals(List.of(3, 4), errors.stream().map(error -> error.location().line()).toList());
  }

  @Test
  void bodyThatCannotMatchGetsAWarning() throws IOException {
    family.compile(
        Family.IMPORT + "@Constraint pattern p(x: Person, y: Pet) { Person.children(x, y); }");

    assertEquals(1, family.warnings.size());
    assertTrue(family.warnings.get(0).message().contains("never matches"));
  }

  @Test
  void deepNestingIsRefused() {
    String text =
        "pattern p() { check(" + "(".repeat(20_000) + "true" + ")".repeat(20_000) + "); }";

    assertTrue(
        assertThrows(InputException.class, () -> family.compile(text))
            .getMessage()
            .contains("too deeply"));
  }

  @Test
  void noDamageToAFileCrashesTheCompiler() throws IOException {
    String sound =
        "package a\n"
            + Family.IMPORT
            + """
        @Constraint(key = {x}, message = "m") pattern p(x: Person, n: java Integer) {
          n == sum find q(x, #v); neg Person.children+(x, _); check(Math.abs(n) > 1 && "a".length < n);
        }
        pattern q(x, v) { Person.pets.age(x, w); v == eval(if (w > 0) w else -1); Being.mood(x, ::CALM); }
        """;
    family.compile(sound);
    List<LexerToken> tokens =
        VqlSyntax.LANGUAGE.tokens(sound).stream().filter(each -> !each.isHidden()).toList();
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      LexerToken lost = tokens.get(random.nextInt(tokens.size()));
      String gained = round % 3 == 0 ? "" : tokens.get(random.nextInt(tokens.size())).text();
      String text =
          sound.substring(0, lost.start()) + " " + gained + " " + sound.substring(lost.end());
      try {
        family.compile(text);
      } catch (InputException e) {
        assertTrue(e.diagnostics().stream().allMatch(each -> each.location().line() > 0), text);
      }
    }
  }
}
