package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.ECORE;
import static org.verisim.emf.Ecores.HOLDS_MANY;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.REQUIRED;
import static org.verisim.emf.Ecores.XML_TYPE;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.dataType;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.ocl;
import static org.verisim.emf.Ecores.opposite;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.schemaDetails;
import static org.verisim.emf.Ecores.type;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.graph.schema.Bounds;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;

/** Each kind of oddity that real metamodels have gives models that plain EMF finds valid. */
class OddMetamodelsTest extends Bench {
  private static final String ROOT = type("Root", "", reference("items", "Item", HOLDS_MANY));

  private EObject generated(String... classifiers) {
    Metamodel metamodel = load(ecore(classifiers));
    return validInEmf(metamodel, generate(metamodel, 20));
  }

  private static String facets(String name, String base, Map<String, String> facets) {
    return dataType(
        name,
        "java.lang.Object",
        schemaDetails(Map.of("baseType", XML_TYPE + "#" + base)).replace("</eAnnotations>", "")
            + schemaDetails(facets).replaceFirst("<eAnnotations[^>]*>", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EBigDecimal",
        "EBigInteger",
        "EByte",
        "EByteArray",
        "EChar",
        "EDate",
        "EFloat",
        "EJavaObject",
        "ELongObject",
        "EShort"
      })
  void everyWritableTypeOfEcoreGetsAValue(String type) {
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                attribute("year", type, REQUIRED + " unsettable='true'"),
                attribute("list", type, "lowerBound='2' " + MANY)));
    assertFalse(instances(root, "Item").isEmpty());
  }

  @Test
  void everyTypeOfXmlSchemaGetsAValue() {
    String[] attributes =
        XMLTypePackage.eINSTANCE.getEClassifiers().stream()
            .filter(EDataType.class::isInstance)
            .map(
                type ->
                    attribute(
                        "a" + type.getName(),
                        XML_TYPE + "#//" + type.getName(),
                        REQUIRED + " unsettable='true'"))
            .toArray(String[]::new);
    assertFalse(instances(generated(ROOT, type("Item", "", attributes)), "Item").isEmpty());
  }

  @Test
  void facetsAreObeyed() {
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                attribute("code", "Code", REQUIRED + " iD='true'"),
                attribute("name", "Short", REQUIRED),
                attribute("level", "Level", REQUIRED),
                attribute("price", "Money", REQUIRED),
                attribute("tone", "Tone", REQUIRED)),
            facets("Code", "string", Map.of("pattern", "[A-Z-[AEIOU]]{2}(-\\d{3}|\\p{Ll}+)")),
            facets("Short", "string", Map.of("length", "3")),
            facets("Level", "int", Map.of("minExclusive", "1000", "maxInclusive", "1002")),
            facets("Money", "decimal", Map.of("fractionDigits", "1", "totalDigits", "3")),
            facets("Tone", "string", Map.of("enumeration", "light dark")));
    for (EObject item : instances(root, "Item")) {
      assertTrue(get(item, "code").toString().matches("[B-Z]{2}(-\\d{3}|[a-z]+)"));
      assertTrue(List.of(1001, 1002).contains(get(item, "level")));
    }
  }

  @Test
  void aRequiredValueWithNoTextFormRulesItsClassOutAndSaysWhy() {
    Metamodel metamodel =
        load(
            ecore(
                ROOT,
                type("Item", "", attribute("extra", "EEnumerator", "")),
                type("Live", "eSuperTypes='#//Item'", attribute("socket", "Socket", REQUIRED)),
                dataType("Socket", "com.example.Socket")));
    assertEquals(List.of(), instances(validInEmf(metamodel, generate(metamodel, 20)), "Live"));
    assertMentions(
        metamodel.exclusionNotes(), "Live cannot be instantiated", "'socket'", "no text form");
  }

  @Test
  void transientAndUnchangeableFeaturesAreSetOnlyWhereValidityNeedsIt() {
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                attribute("cache", "EString", "transient='true'"),
                attribute("needed", "EString", "transient='true' " + REQUIRED),
                attribute("fixed", "EInt", "changeable='false' " + REQUIRED),
                attribute("href", "EString", REQUIRED),
                reference("uses", "Item", opposite("Item/users")),
                reference(
                    "users",
                    "Item",
                    MANY
                        + " transient='true' derived='true' changeable='false'"
                        + opposite("Item/uses"))));
    instances(root, "Item").forEach(item -> assertNull(get(item, "cache")));
    assertTrue(instances(root, "Item").stream().anyMatch(item -> get(item, "uses") != null));
  }

  @Test
  void keysOfMapsAndOfReferencesDifferEvenWhereFewExist() {
    String entry = "instanceClassName='java.util.Map$Entry'";
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                reference("byName", "Named", HOLDS_MANY),
                reference("flags", "Flag", HOLDS_MANY + " eKeys='#//Flag/on'")),
            type("Named", entry, attribute("key", "EString", ""), attribute("value", "EInt", "")),
            type("Flag", "", attribute("on", "EBoolean", "")));
    assertFalse(instances(root, "Named").isEmpty() || instances(root, "Flag").isEmpty());
  }

  @Test
  void theMembersOfAFeatureMapAreGeneratedWithinItsBounds() {
    String derived = " derived='true' transient='true' volatile='true'";
    String member = schemaDetails(Map.of("kind", "element", "group", "#group:0"));
    EObject root =
        generated(
            type(
                "DocumentRoot",
                "",
                schemaDetails(Map.of("name", "", "kind", "mixed")),
                reference("root", "Root", "containment='true'")),
            ROOT,
            type(
                "Item",
                "",
                attribute(
                    "group",
                    "EFeatureMapEntry",
                    "unique='false' lowerBound='1' upperBound='2'",
                    schemaDetails(Map.of("kind", "group", "name", "group:0"))),
                reference("parts", "Part", HOLDS_MANY + derived, member),
                attribute("notes", "EString", MANY + derived, member)),
            type("Part", ""));
    assertEquals("Root", root.eClass().getName());
    assertFalse(instances(root, "Part").isEmpty());
  }

  @Test
  void aRequiredReferenceToAClassOfEcoreLeadsToOneOfEcoresOwn() {
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                reference("kind", "EClass", REQUIRED),
                reference("features", "EStructuralFeature", "lowerBound='2' " + MANY)));
    assertEquals(
        ECORE,
        ((EObject) get(instances(root, "Item").get(0), "kind")).eResource().getURI().toString());
  }

  @Test
  void aTypeArgumentNarrowsWhatAGenericReferenceHolds() {
    String contents =
        "<eStructuralFeatures xsi:type='ecore:EReference' name='contents' "
            + HOLDS_MANY
            + "><eGenericType eTypeParameter='#//Box/T'/></eStructuralFeatures>";
    EObject root =
        generated(
            type(
                "Shelf",
                "",
                "<eGenericSuperTypes eClassifier='#//Box'><eTypeArguments eClassifier='#//Book'/></eGenericSuperTypes>"),
            type("Box", "abstract='true'", "<eTypeParameters name='T'/>", contents),
            type("Book", ""),
            type("Toy", ""));
    assertEquals(root.eContents(), instances(root, "Book"));
  }

  @Test
  void subPackagesMayShareAPrefixAndAClassName() {
    String inner =
        "<eSubpackages name='inner' nsURI='urn:inner' nsPrefix='p'>"
            + type("Item", "eSuperTypes='#//Item'")
            + "</eSubpackages>";
    EObject root = generated(ROOT, type("Item", ""), inner);
    assertEquals(2, instances(root, "Item").stream().map(EObject::eClass).distinct().count());
  }

  @Test
  void aMetamodelWithNoNamespaceAndNoJavaClassesIsMendedInACopy() {
    Metamodel metamodel =
        load(
            ecore(
                    ROOT,
                    type("Item", "", attribute("size", "Integer", REQUIRED)),
                    dataType("Integer", ""))
                .replace(" nsURI='urn:p' nsPrefix='p'", ""));
    EObject root = validInEmf(metamodel, generate(metamodel, 5));
    assertTrue(get(root.eContents().get(0), "size") instanceof Integer);
    assertMentions(messages, "no nsURI", "mended");
  }

  @Test
  void aRootWhoseMultiplicitiesDoNotAddUpGivesWayToTheNextBest() {
    EObject root =
        generated(
            type(
                "Top",
                "",
                reference("root", "Root", "containment='true'"),
                reference("twins", "Top", "lowerBound='2' " + MANY)),
            ROOT,
            type("Item", ""));
    assertEquals("Root", root.eClass().getName());
    assertMentions(messages, "no model was found with the root Top");
  }

  @Test
  void whereNothingContainsAnythingTheRootVaries() {
    Solver solver = solver(load(ecore(type("A", ""), type("B", ""), type("C", ""))), Bounds.ANY);
    assertEquals(
        3,
        IntStream.range(0, 3)
            .mapToObj(
                seed -> ((SearchOutcome.Found) solver.solve(seed, progress)).model().typeOf(0))
            .distinct()
            .count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " transient='true'"})
  void aSymmetricReferenceLoadsWithEachPeerOnce(String flag) {
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                attribute("since", "EDate", "iD='true'"),
                reference(
                    "peers",
                    "Item",
                    "lowerBound='2' upperBound='3'" + flag + opposite("Item/peers"))));
    for (EObject item : root.eContents()) {
      List<?> peers = (List<?>) get(item, "peers");
      assertEquals(peers.size(), Set.copyOf(peers).size());
    }
  }

  @Test
  void instancesOfEcorePassEcoresOwnValidator() {
    Metamodel ecore = Metamodel.load(List.of(Path.of("ecore")), progress);
    EObject root = openInEmf(write(ecore, generate(ecore, 1500), false));
    assertEquals(List.of(), findings(Diagnostician.INSTANCE, root));
    assertTrue(
        instances(root, "EReference").stream().anyMatch(one -> get(one, "eOpposite") != null));
  }

  @Test
  void invariantsAreEnforced() {
    String rule =
        "parts->size() = 2 and parts->isUnique(name) and parts->forAll(p | p.weight > weight)";
    EObject root =
        generated(
            ROOT,
            type(
                "Item",
                "",
                ocl("pair", rule),
                attribute("weight", "EInt", ""),
                reference("parts", "Part", HOLDS_MANY)),
            type("Part", "", attribute("name", "EString", ""), attribute("weight", "EInt", "")));
    for (EObject item : instances(root, "Item")) {
      assertEquals(2, item.eContents().stream().map(part -> get(part, "name")).distinct().count());
      item.eContents()
          .forEach(part -> assertTrue((int) get(part, "weight") > (int) get(item, "weight")));
    }
  }
}
