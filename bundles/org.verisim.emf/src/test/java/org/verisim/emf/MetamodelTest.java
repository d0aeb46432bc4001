package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.ECORE;
import static org.verisim.emf.Ecores.HOLDS_MANY;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.annotation;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.ecoreNamed;
import static org.verisim.emf.Ecores.enumeration;
import static org.verisim.emf.Ecores.model;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.base.InputException;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

class MetamodelTest extends Bench {
  private String refusal(String ecore) {
    return assertThrows(InputException.class, () -> load(ecore)).getMessage();
  }

  @Test
  void classesAndFeaturesKnowTheLineWhereTheirTagStarts() {
    NodeType shop =
        load(ecore(type("Shop", "\n", attribute("name", "EString", "\n")))).schema().types().get(0);
    assertEquals(2, shop.location().line());
    assertEquals(4, shop.attributes().get(0).location().line());
  }

  @Test
  void unsetAttributesReadAsTheyDoInEmf() {
    Metamodel metamodel =
        load(
            ecore(
                type(
                    "A",
                    "",
                    attribute("count", "EInt", ""),
                    attribute("boxed", "EIntegerObject", ""),
                    attribute("ratio", "EFloat", "defaultValueLiteral='0.1'"),
                    attribute("broken", "EInt", "defaultValueLiteral='many'"),
                    attribute("first", "Size", ""),
                    attribute("given", "Size", "defaultValueLiteral='L'"),
                    attribute("list", "EBoolean", MANY)),
                enumeration("Size", "S", "L")));
    assertEquals(
        List.of("0", "null", "" + (double) 0.1f, "null", "S", "L", "null"),
        metamodel.schema().attributes().stream().map(one -> "" + one.defaultValue()).toList());
  }

  @Test
  void theWordTheNamespaceAndAnyCopyAllMeanEcore() {
    Path copy = save("copy.ecore", ecore(type("Other", "")).replace("urn:p", ECORE));
    for (Path name : List.of(Path.of("ecore"), Path.of(ECORE), copy)) {
      Schema schema = Metamodel.load(List.of(name), progress).schema();
      assertTrue(schema.type("EReference").isPresent());
      assertTrue(schema.type("Other").isEmpty());
    }
  }

  @Test
  void aReferenceToEObjectTakesEveryClassAndBringsNothingElse() {
    Schema schema =
        load(ecore(type("Box", "", reference("things", "EObject", HOLDS_MANY)), type("Toy", "")))
            .schema();
    assertEquals("[Box, Toy, EObject]", schema.types().toString());
    assertEquals("[Box, Toy]", schema.references().get(0).target().concreteSubtypes().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../lib/base.ecore", "..\\lib\\BASE.ecore", "platform:/resource/lib/base.ecore"})
  void otherFilesAreFoundByTheAddressesThatEclipseWrites(String address) {
    save("lib/base.ecore", ecoreNamed("base", type("Item", "")));
    Path main =
        save(
            "app/p.ecore",
            ecore(type("Shop", "", reference("items", address + "#//Item", HOLDS_MANY))));
    assertTrue(Metamodel.load(List.of(main), progress).schema().type("base::Item").isPresent());
  }

  @Test
  void aNamespaceIsLookedUpAmongTheFilesBeside() {
    save("other.ecore", ecoreNamed("base", type("Item", "")));
    Metamodel metamodel =
        load(ecore(type("Shop", "", reference("items", "urn:base#//Item", HOLDS_MANY))));
    assertEquals("base", metamodel.packageNames().get("urn:base"));
  }

  @Test
  void queryBasedFeaturesNameTheirPattern() {
    String query =
        annotation("org.eclipse.viatra.query.querybasedfeature", Map.of("patternFQN", "q.peers"));
    Metamodel metamodel =
        load(ecore(type("A", "", reference("peers", "A", "derived='true'", query))));
    assertEquals("{A.peers=q.peers}", metamodel.derivedFeaturePatterns().toString());
  }

  @Test
  void mistakesAreRefusedWithTheirPlace() {
    assertMentions(
        refusal(ecore(type("Shop", "", reference("next", "Shpo", "")))),
        "p.ecore:3:1",
        "did you mean '//Shop'");
    assertMentions(
        refusal(ecore(type("A", "abstrakt='true'"))), "p.ecore:2:1", "did you mean 'abstract'");
    assertMentions(
        refusal(ecore(type("A", "", reference("b", "gone.ecore#//B", "")))),
        "p.ecore:3",
        "gone.ecore");
    assertMentions(
        refusal(ecore(type("A", "eSuperTypes='#//B'"), type("B", "eSuperTypes='#//A'"))),
        "inherits from itself");
    assertMentions(refusal(ecore("<eClassifiers>")), "p.ecore:2");
    assertMentions(
        refusal(ecore(type("A", "")).replace("</ecore:EPackage>", "")), "not well-formed");
    assertMentions(refusal(model("Shop", "")), "not in Ecore's");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void theEncodingIsToldFromTheBytesWhateverTheFileClaims(String encoding) throws IOException {
    String text = "<?xml version='1.0' encoding='UTF-8'?>\n" + ecore(type("Café", ""));
    Path file =
        Files.write(folder.resolve("p.ecore"), text.replace("\n", "\r\n").getBytes(encoding));
    NodeType type = Metamodel.load(List.of(file), progress).schema().types().get(0);
    assertEquals("Café at 3", type + " at " + type.location().line());
  }
}
