package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.verisim.emf.Ecores.HOLDS_MANY;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.model;
import static org.verisim.emf.Ecores.opposite;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.type;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.graph.Graph;

class ModelReaderTest extends Bench {
  private static final String TOWN =
      ecore(
          type(
              "Town",
              "",
              reference("people", "Person", HOLDS_MANY + " eKeys='#//Person/name'"),
              reference("mayor", "Person", ""),
              reference("voters", "Person", MANY + " eKeys='#//Person/name'")),
          type(
              "Person",
              "",
              attribute("name", "EString", ""),
              attribute("code", "EString", "iD='true'"),
              attribute("age", "EInt", ""),
              attribute("tags", "EString", MANY),
              reference("boss", "Person", opposite("Person/staff")),
              reference("staff", "Person", MANY + opposite("Person/boss"))));

  private String faults(String... lines) {
    return read(load(TOWN), model("Town", "", lines)).faults().toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//@people.1",
        "#//@people.1",
        "in.xmi#//@people.1",
        "_b",
        "B7",
        "//@people[name=&apos;Bo%20B&apos;]"
      })
  void everyKindOfAddressLeadsToItsNode(String address) {
    Metamodel town = load(TOWN);
    LoadedModel model =
        read(
            town,
            model(
                "Town",
                "xsi:schemaLocation='urn:p gone.ecore' mayor='" + address + "'",
                "<people name='Al'/>",
                "<people xmi:id='_b'\n name='Bo B' code='B7'/>"));
    assertEquals(List.of(), model.faults());
    assertEquals(
        "Person at line 3",
        model.describe(model.graph().target(0, town.schema().references().get(1), 0)));
  }

  @Test
  void listsComeFromAttributesAndFromElements() {
    Metamodel town = load(TOWN);
    Graph graph =
        read(town, model("Town", "", "<people tags='a b'><tags>c &amp; d</tags></people>")).graph();
    assertEquals(List.of("a", "b", "c & d"), graph.values(1, town.schema().attributes().get(3)));
  }

  @Test
  void whatEmfWouldRefuseOrLoseIsAFaultWithItsLine() {
    assertMentions(faults("<people/>", "<people nmae='x'/>"), "in.xmi:3", "did you mean 'name'");
    assertMentions(faults("<people xsi:type='p:Persn'/>"), "did you mean 'Person'");
    assertMentions(faults("<people xsi:type='p:Town'/>"), "cannot hold a Town");
    assertMentions(faults("<people age='3000000000'/>"), "is no EInt");
    assertMentions(faults("<people tags='a a'/>"), "twice");
    assertMentions(faults("<people staff='//@people.4'/>"), "not there");
    assertMentions(faults("<people staff='/'/>"), "another class");
    assertMentions(faults("<people><staff href='far.xmi#/'/></people>"), "outside this file");
    assertMentions(faults("<people/><people boss='//@people.0'/>"), "EMF would lose");
    assertMentions(faults("<people xmi:id='a'/><people xmi:id='a'/>"), "used twice");
    assertEquals("[]", faults("<people staff='//@people.1'/><people/>"));
  }

  @Test
  void genericTypesAreErasedAndBuiltInTypesSurviveARoundTrip() {
    Metamodel ecore = Metamodel.load(List.of(Path.of("ecore")), progress);
    String generic =
        "<eGenericSuperTypes eClassifier='#//A'><eTypeArguments eClassifier='#//B'/></eGenericSuperTypes>";
    Graph graph =
        read(ecore, ecore(type("A", "", attribute("size", "EInt", "")), type("B", "", generic)))
            .graph();
    assertEquals(4, graph.size());
    EPackage copy = (EPackage) openInEmf(write(ecore, graph, false));
    assertEquals(List.of(copy.getEClassifier("A")), get(copy.getEClassifier("B"), "eSuperTypes"));
    assertEquals("EInt", get((EObject) get(instances(copy, "EAttribute").get(0), "eType"), "name"));
  }

  @Test
  void aFolderGivesItsModelsInTheOrderOfTheirNumbers() {
    Metamodel town = load(TOWN);
    Stream.of("10.xmi", "2.xmi", "deep/3.town", ".hidden/4.xmi")
        .forEach(name -> save(name, model("Town", "")));
    save("notes.txt", "xmlns='urn:p'");
    assertEquals(
        Stream.of("2.xmi", "10.xmi", "deep/3.town").map(folder::resolve).toList(),
        new ModelReader(town).find(folder, progress));
  }

  @ParameterizedTest
  @CsvSource({"statecharts,182,90,110", "rds,257,4,534"})
  void realModelsHaveTheSizesThatTheCorpusStates(String name, int count, int least, int most) {
    Path corpus = Path.of(System.getProperty("verisim.corpus", "missing"));
    assumeTrue(Files.isDirectory(corpus));
    Metamodel metamodel =
        Metamodel.load(
            List.of(corpus.resolve("domains/" + name + "/" + name + ".ecore")), progress);
    List<LoadedModel> models =
        new ModelReader(metamodel).readAll(corpus.resolve("real/" + name), progress);
    var sizes = models.stream().mapToInt(model -> model.graph().size()).summaryStatistics();
    assertEquals(
        List.of(count, least, most), List.of(models.size(), sizes.getMin(), sizes.getMax()));
    assertEquals(List.of(), models.stream().flatMap(model -> model.faults().stream()).toList());
  }
}
