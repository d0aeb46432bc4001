package org.verisim.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.api.Domain;
import org.verisim.api.Engine;
import org.verisim.api.GeneratedModel;
import org.verisim.api.GenerationResult;
import org.verisim.api.Generator;
import org.verisim.api.ModelFormat;
import org.verisim.api.NoModelExistsException;
import org.verisim.api.Range;
import org.verisim.api.SolverKind;

@ExtendWith(SharedSpark.class)
class GenerateOnSparkTest {
  private static final String BOXES =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="b" nsURI="urn:b" nsPrefix="b">
        <eClassifiers xsi:type="ecore:EClass" name="Box">
          <eStructuralFeatures xsi:type="ecore:EReference" name="inner" upperBound="-1"
              eType="#//Box" containment="true"/>
        </eClassifiers>
      </ecore:EPackage>
      """;
  private static final String TWO_BOXES_AT_MOST =
      """
      @Constraint pattern deep(a : Box) { Box.inner(a, b); Box.inner(b, _); }
      @Constraint pattern wide(a : Box) { Box.inner(a, b); Box.inner(a, c); b != c; }
      """;

  @TempDir Path folder;

  @Test
  void lifelikeModelsHaveTheBytesOfTheLocalEngine() throws IOException {
    Generator generator =
        Domain.load(Folders.example("statecharts", "ecore"), Folders.example("statecharts", "vql"))
            .generator()
            .like(Folders.example("statecharts", "vsprofile"))
            .scope("State", Range.atLeast(3))
            .exclude("Choice")
            .xmiIds(true)
            .seed(7)
            .count(6);
    assertEquals(6, sameOnBothEngines(generator).models().size());
  }

  @Test
  void repeatsAreDroppedAndLeaveNoFile() throws IOException {
    // There are only nine rooted trees of five nodes.
    Generator generator = boxes("").nodes(5).count(7).format(ModelFormat.JSON);
    assertTrue(sameOnBothEngines(generator).isComplete());
  }

  @Test
  void eachConstraintIsBrokenInItsOwnFolder() throws IOException {
    sameOnBothEngines(boxes(TWO_BOXES_AT_MOST).nodes(4).violate("each"));
    assertTrue(Files.exists(folder.resolve("spark/wide/1.xmi")));
    assertTrue(Files.exists(folder.resolve("spark/deep/1.xmi")));
  }

  @Test
  void aFailedSearchLeavesItsBestEffortApart() throws IOException {
    assertFalse(
        sameOnBothEngines(boxes(TWO_BOXES_AT_MOST).nodes(3).solver(SolverKind.GRAPH)).isComplete());
    assertTrue(Files.exists(folder.resolve("spark/partial/1.xmi")));
  }

  @Test
  void aWorkersProofReadsAsTheLocalOne() throws IOException {
    Generator generator = boxes(TWO_BOXES_AT_MOST).nodes(3);
    String local = proof(generator);
    assertTrue(local.contains("b.vql:2"), local);
    assertEquals(local, proof(generator.engine(SharedSpark.ENGINE)));
  }

  private String proof(Generator generator) {
    return assertThrows(NoModelExistsException.class, () -> generator.writeTo(folder)).getMessage();
  }

  private GenerationResult sameOnBothEngines(Generator generator) throws IOException {
    GenerationResult local = generator.engine(Engine.local()).writeTo(folder.resolve("local"));
    GenerationResult spark = generator.engine(SharedSpark.ENGINE).writeTo(folder.resolve("spark"));
    assertEquals(
        Folders.contents(folder.resolve("local")), Folders.contents(folder.resolve("spark")));
    assertEquals(facts(local), facts(spark));
    return spark;
  }

  private static List<Object> facts(GenerationResult result) {
    return List.of(
        result.status(),
        result.coverageGaps().toString(),
        result.models().stream().map(GeneratedModel::classCounts).toList());
  }

  /** With relative paths, which a worker cannot take as they are. */
  private Generator boxes(String patterns) throws IOException {
    Path here = Path.of("").toAbsolutePath();
    Path metamodel = Files.writeString(folder.resolve("b.ecore"), BOXES);
    Path queries = Files.writeString(folder.resolve("b.vql"), "import \"urn:b\"\n" + patterns);
    return Domain.load(here.relativize(metamodel), here.relativize(queries)).generator();
  }
}
