package org.verisim.vql;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.query.Constraint;

/** What compiled patterns match, against results worked out by hand. */
class MeaningTest {
  private static final String HELPERS =
      """
      pattern child(a: Person, b: Person) { Person.children(a, b); }
      private pattern age(a, n) { Person.age(a, n); }
      """;

  private Family family;

  @BeforeEach
  void makeFamily(@TempDir Path folder) {
    family = new Family(folder);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      (x: Pet) {} => Rex
      (x: EObject) { neg\u00a0Person(x); } => Rex
      (in x: Person, out y) = { Person.children.children(x, y); } => Ann-Cy
      (x) { Pet.age(x, 0); } => Rex
      (x) { Person.age(x, 0); } => ``
      (x) { Pet(x); } or second { Person.children.name(x, "Cy"); } => Bob Rex
      (x, y) { find child+(x, y); } => Ann-Bob Ann-Cy Bob-Cy
      (x, y) { Person.children+(x, y); } => Ann-Bob Ann-Cy Bob-Cy
      (y) { Being.name(x, "Bob"); find child*(x, y); } => Bob Cy
      (x: Being) { neg find child*(x, x); } => Rex
      (x: Person) { neg find child+(x, _); } => Cy
      (x: Person) { neg find child(anyone, x); } => Ann
      (x: Person) { neg Person.children.children(x, _); } => Bob Cy
      (x) { find child(x, _); find child(_, x); } => Bob
      (x: Being) { neg Being.mood(x, ::CALM); Being.mood(x, _); } => Rex
      (x) { ::CROSS == m; Being.mood(x, m); } => Rex
      (m: Mood) { neg Being.mood(_, m); } => GLAD
      (m: Mood) { m != Mood::CALM; } => CROSS GLAD
      (b: java Boolean) {} => false true
      (x: Person, n) { n == count find child+(x, _); } => Ann-2 Bob-1 Cy-0
      (x: Person) { 1 == count Person.pets(x, _); } => Ann
      (x: Person) { count find child(x, _) != 1; } => Cy
      (n: java Integer) { n == count Being(_); } => 4
      (n) { n == sum find age(_, #); } => 96
      (a, b, c) { a == min find age(_, #v); b == max Being.age(_, #_); c == avg find age(_, #_); } => 5-60-32.0
      (x) { check(n > 30 && !(n == 60)); find age(x, n); } => Bob
      (x) { find age(x, eval(n / 2 + 1)); find age(_, n); } => Bob
      (n) { n == eval(m * 2); m == eval(1 + 2 * 3 - -1); } => 16
      (n) { n == eval((7 as double) / 2); } => 3.5
      (n) { n == eval(if (1 < 2) 1 else 2.5); } => 1.0
      (n) { n == eval(Math.max(2, 1.5) + Math::abs(-1) + 2 ** 3); } => 11.0
      (n) { n == eval(1 + (if (1 > 2) { 5 } else { 0 - 7 / 2; })); } => -2
      (n) { n == eval(0x10 + 1_000L); } => 1016
      (n) { n == java Integer::MAX_VALUE; } => 2147483647
      (s) { Pet.name(_, n); s == eval(n.toUpperCase + n.length() + '\\u0021'); } => REX3!
      (x) { Being.name(x, n); check(n.matches("\\\\w{2}")); } => Cy
      (x) { Being.mood(x, m); check(m == Mood.CALM || m != Mood::CROSS); } => Ann
      (^find: Pet) { java ^java.lang.String(s); Pet.name(^find, s); } => Rex
      """)
  void patternMatches(String definition, String expected) throws IOException {
    CompiledPatterns queries = family.compile(Family.IMPORT + HELPERS + "pattern p" + definition);

    assertEquals(expected, family.matches(queries.named("p").get(0).pattern()));
  }

  @Test
  void derivedFeatureIsComputedAndItsMultiplicityConstrained() throws IOException {
    CompiledPatterns queries =
        family.compile(
            Family.IMPORT
                + HELPERS
                + """
            @Constraint(message = "old") pattern p(x) { Person.elder.age(x, 60); }
            @QueryBasedFeature pattern elder(x: Person, y: Person) { find child+(y, x); }
            @QueryBasedFeature(feature = "heirs") pattern kin(x: Person, y) { find child*(x, y); }
            """);

    assertEquals(List.of("old"), queries.constraints().stream().map(Constraint::message).toList());
    assertEquals("Bob Cy", family.matches(queries.constraints().get(0).pattern()));
    assertEquals(
        List.of(
            "Person.elder.lowerBound Ann",
            "Person.elder.upperBound Cy",
            "Person.heirs.upperBound Ann"),
        queries.derivedConstraints().stream()
            .map(each -> each.name() + " " + family.matches(each.pattern()))
            .toList());
  }

  @Test
  void filesCallEachOthersPatternsButPreferTheirOwn() throws IOException {
    CompiledPatterns queries =
        family.compile(
            "package a.b;\n" + Family.IMPORT + HELPERS + "pattern pet(x: Pet) {}",
            "package c\n"
                + Family.IMPORT
                + """
                import a.b.child
                private pattern age(x: Person, n) { n == 1; }
                pattern p(x, y) { find child(x, _); find age(x, 1); find a.b.pet(y); }
                """);

    assertEquals("Ann-Rex Bob-Rex", family.matches(queries.named("c::p").get(0).pattern()));
    assertEquals(List.of("a.b", "c"), queries.packageNames());
    assertEquals(2, queries.named("age").size());
    assertEquals(3, queries.inPackage("a.b").size());
  }
}
