package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs, negative tests and coverage, on boxes that point at each other. */
class HardProblemsTest {
  private static final String METAMODEL =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="s" nsURI="urn:s" nsPrefix="s">
        <eClassifiers xsi:type="ecore:EClass" name="Shelf">
          <eStructuralFeatures xsi:type="ecore:EReference" name="boxes" eType="#//Box"
              lowerBound="1" upperBound="-1" containment="true"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Box">
          <eStructuralFeatures xsi:type="ecore:EReference" name="next" eType="#//Box"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="size" eType="#//Size"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Stray"/>
        <eClassifiers xsi:type="ecore:EEnum" name="Size">
          <eLiterals name="SMALL"/><eLiterals name="BIG" value="1"/>
        </eClassifiers>
      </ecore:EPackage>
      """;
  private static final String RULES =
      """
      package rules
      import "urn:s"
      @Constraint pattern big(b : Box) { Box.size(b, Size::BIG); }
      @Constraint pattern loop(b : Box) { Box.next(b, b); }
      @Constraint pattern bigLoop(b : Box) { find big(b); find loop(b); }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("s.ecore"), METAMODEL);
    Files.writeString(folder.resolve("s.vql"), RULES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--solver sat --nodes 5", "--nodes 5", "--nodes 300"})
  void contradictionIsProvedWithItsLinesAndNoOthers(String options) throws IOException {
    Files.writeString(
        folder.resolve("s.vql"),
        RULES + "@Constraint pattern small(b : Box) { neg find big(b); }\n");

    Run run = generate(options);

    assertEquals(3, run.status(), run.err());
    assertTrue(run.err().contains("s.vql:3:") && run.err().contains("s.vql:6:"), run.err());
    assertFalse(run.err().contains("loop"), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sat"})
  void tooFewModelsAreProvedToBeAll(String solver) {
    // Of two small boxes, none, one or both point at the other.
    Run run = generate("--nodes 3 --count 9 --solver " + solver);

    assertEquals(4, run.status());
    assertTrue(run.err().contains("only 3 distinct models exist"), run.err());
  }

  @Test
  void violatingModelBreaksThatConstraintAlone() {
    assertEquals(0, generate("--nodes 30 --violate loop").status());

    assertBreaksOnly("loop", "big", folder.resolve("out"));
  }

  @Test
  void eachReportsWhatCannotBeBrokenAlone() {
    Run run = generate("--nodes 10 --violate each");

    assertEquals(0, run.status(), run.err());
    assertTrue(run.err().contains("bigLoop cannot be broken alone"), run.err());
    assertFalse(Files.exists(folder.resolve("out/bigLoop")));
    assertBreaksOnly("big", "loop", folder.resolve("out/big/1.xmi"));
    assertBreaksOnly("loop", "big", folder.resolve("out/loop/1.xmi"));
  }

  @Test
  void taskFileCanViolateEach() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.vsconfig"),
            """
            import epackage "s.ecore"
            import viatra "s.vql"
            generate {
              constraints = { package rules } violate = each solver = AlloySolver
              scope = { #node = 4 } output = "out"
            }
            """);

    Run run = Run.verisim("run", file);

    assertEquals(0, run.status(), run.err());
    assertBreaksOnly("big", "loop", folder.resolve("out/big/1.xmi"));
  }

  @Test
  void misspeltConstraintGetsASuggestion() {
    Run run = generate("--violate lop");

    assertEquals(2, run.status());
    assertTrue(run.err().contains("did you mean 'loop'?"), run.err());
  }

  @Test
  void coverageSaysWhyAThingNeverOccurs() {
    JsonObject json = generate("--nodes 20 --exclude Box.next --coverage --json").json();

    Map<String, String> reasons = new HashMap<>();
    json.getAsJsonArray("coverageGaps")
        .forEach(
            gap ->
                reasons.put(
                    gap.getAsJsonObject().get("name").getAsString(),
                    gap.getAsJsonObject().get("reason").getAsString()));
    assertEquals(Set.of("Stray", "Box.next", "Size::BIG"), reasons.keySet());
    assertEquals("it is excluded", reasons.get("Box.next"));
    assertEquals("it is ruled out by big", reasons.get("Size::BIG"));
  }

  private void assertBreaksOnly(String broken, String kept, Path models) {
    Run check =
        Run.verisim(
            "check", folder.resolve("s.ecore"), "--constraints", folder.resolve("s.vql"), models);
    String words =
        check.out().replace(folder.resolve("out").toString(), "").replaceAll("\\S*1\\.xmi", "");
    assertEquals(1, check.status());
    assertTrue(words.contains(broken) && !words.contains(kept), words);
  }

  private Run generate(String options) {
    Stream<Object> fixed =
        Stream.of(
            "generate",
            folder.resolve("s.ecore"),
            "--constraints",
            folder.resolve("s.vql"),
            "--out",
            folder.resolve("out"));
    return Run.verisim(Stream.concat(fixed, Stream.of(options.split(" "))).toArray());
  }
}
