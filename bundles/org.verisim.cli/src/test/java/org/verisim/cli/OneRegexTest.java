package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An expression means the same to every command. */
class OneRegexTest {
  private static final String METAMODEL =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="box" nsURI="urn:box" nsPrefix="box">
        <eClassifiers xsi:type="ecore:EClass" name="Box">
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="code" lowerBound="1"
              eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="boxes" upperBound="-1"
              eType="#//Box" containment="true"/>
        </eClassifiers>
      </ecore:EPackage>
      """;
  private static final String RULES =
      """
      import "urn:box"
      @Constraint pattern badCode(b: Box) { Box.code(b, code); check(!code.matches("%s")); }
      """;
  private static final String DATASET =
      """
      dataset boxes { node Box { count = 3  code: string(pattern = "%s") } }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\\p{Upper}{2}-\\d{3}", "(?!AA)([A-Z&&[^IO]]{2})-\\d++-\\1"})
  void generateCheckAndDatasetAgree(String regex) throws IOException {
    String quoted = regex.replace("\\", "\\\\");
    Path ecore = Files.writeString(folder.resolve("box.ecore"), METAMODEL);
    Path rules = Files.writeString(folder.resolve("box.vql"), RULES.formatted(quoted));
    Path script = Files.writeString(folder.resolve("box.vsconfig"), DATASET.formatted(quoted));

    succeeds(
        "generate", ecore, "--constraints", rules, "--nodes", 300, "--out", folder.resolve("m"));
    Path model = only(folder.resolve("m"), ".xmi");
    List<String> codes =
        Pattern.compile("code=\"([^\"]*)\"")
            .matcher(Files.readString(model))
            .results()
            .map(code -> code.group(1))
            .toList();
    assertAllMatch(regex, 300, codes);
    assertTrue(Set.copyOf(codes).size() > 250);
    succeeds("check", ecore, "--constraints", rules, model);

    succeeds(
        "generate",
        ecore,
        "--constraints",
        rules,
        "--solver",
        "sat",
        "--nodes",
        3,
        "--out",
        folder.resolve("s"));

    succeeds("dataset", script, "--out", folder.resolve("d"));
    assertAllMatch(
        regex,
        3,
        Files.readAllLines(only(folder.resolve("d"), ".csv")).stream()
            .skip(1)
            .map(row -> row.split(",", 2)[1])
            .toList());
  }

  private static void succeeds(Object... arguments) {
    Run run = Run.verisim(arguments);
    assertEquals(0, run.status(), run.err());
  }

  private static void assertAllMatch(String regex, int count, List<String> codes) {
    assertEquals(count, codes.size());
    assertEquals(List.of(), codes.stream().filter(code -> !code.matches(regex)).toList());
  }

  private static Path only(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).findAny().orElseThrow();
    }
  }
}
