package org.verisim.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.base.Progress;
import org.verisim.emf.Metamodel;
import org.verisim.emf.ModelReader;
import org.verisim.graph.Graph;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.vql.CompiledPatterns;
import org.verisim.vql.compile.VqlCompiler;

/** Ecore's derived features as patterns, against what EMF computes for the same model. */
class EcoreQueriesTest {
  private static final String MODEL =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="m" nsURI="urn:m" nsPrefix="m">
        <eClassifiers xsi:type="ecore:EClass" name="A">
          <eOperations name="run"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="size" lowerBound="1" eType="#//T"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="parts" upperBound="-1" eType="#//B"
              containment="true" eOpposite="#//B/whole"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="B" eSuperTypes="#//A">
          <eStructuralFeatures xsi:type="ecore:EReference" name="whole" eType="#//A" eOpposite="#//A/parts"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="C" eSuperTypes="#//B">
          <eStructuralFeatures xsi:type="ecore:EReference" name="pals" upperBound="3" eType="#//C"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EDataType" name="T" instanceClassName="int"/>
      </ecore:EPackage>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EClass.eAllSuperTypes",
        "EClass.eAttributes",
        "EClass.eReferences",
        "EClass.eAllAttributes",
        "EClass.eAllReferences",
        "EClass.eAllContainments",
        "EClass.eAllOperations",
        "EClass.eAllStructuralFeatures",
        "EAttribute.eAttributeType",
        "EReference.eReferenceType",
        "EReference.container",
        "ETypedElement.many",
        "ETypedElement.required"
      })
  void derivedFeatureAgreesWithEmf(String path, @TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("m.ecore"), MODEL);
    EClass owner =
        (EClass) EcorePackage.eINSTANCE.getEClassifier(path.substring(0, path.indexOf('.')));
    EStructuralFeature feature = owner.getEStructuralFeature(path.substring(path.indexOf('.') + 1));
    String tail = feature.getEType() instanceof EClass ? ".name" : "";
    Path rules =
        Files.writeString(
            folder.resolve("q.vql"),
            "import \"%s\" pattern p(n, v) { %s%s(x, v); ENamedElement.name(x, n); }"
                .formatted(EcorePackage.eNS_URI, path, tail));
    Metamodel ecore = Metamodel.load(List.of(Path.of("ecore")), Progress.NONE);

    CompiledPatterns queries =
        VqlCompiler.compile(
            List.of(rules), ecore.schema(), ecore.packageNames(), Map.of(), Progress.NONE);
    Graph graph = new ModelReader(ecore).read(model, Progress.NONE).graph();

    assertEquals(
        byEmf(model, feature),
        Set.copyOf(new BatchEvaluator(graph).all(queries.patterns().get(0).pattern())));
  }

  private static Set<List<Object>> byEmf(Path model, EStructuralFeature feature)
      throws IOException {
    Resource resource =
        new EcoreResourceFactoryImpl().createResource(URI.createFileURI(model.toString()));
    resource.load(Map.of());
    Set<List<Object>> pairs = new HashSet<>();
    resource
        .getAllContents()
        .forEachRemaining(
            object -> {
              if (feature.getEContainingClass().isInstance(object)) {
                Object value = object.eGet(feature);
                (value instanceof List<?> many ? many : List.of(value))
                    .forEach(each -> pairs.add(List.of(nameOf(object), nameOf(each))));
              }
            });
    return pairs;
  }

  private static Object nameOf(Object value) {
    return value instanceof org.eclipse.emf.ecore.ENamedElement named ? named.getName() : value;
  }
}
