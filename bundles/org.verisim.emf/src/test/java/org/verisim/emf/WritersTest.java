package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.HOLDS_MANY;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.opposite;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.type;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.base.InputException;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.query.batch.ModelChecker;
import org.w3c.dom.Document;

class WritersTest extends Bench {
  private static final String AWKWARD = " \"it's\" <a> & \\ ]]>\r\n\tcaf\u00e9 \ud83d\ude00 ";
  private static final String TREE =
      ecore(
          type(
              "Node",
              "",
              attribute("text", "EString", ""),
              attribute("tags", "EString", MANY),
              reference("children", "Node", HOLDS_MANY),
              reference("next", "Node", opposite("Node/previous")),
              reference("previous", "Node", opposite("Node/next"))));

  /** Each node holds the next, and the last also links to the first and holds awkward text. */
  private static Graph chain(Schema schema, int length) {
    Graph graph = new Graph(schema);
    for (int i = 0; i < length; i++) {
      graph.addNode(schema.types().get(0));
      if (i > 0) {
        graph.link(i - 1, schema.references().get(0), i);
        graph.link(i - 1, schema.references().get(1), i);
      }
    }
    graph.link(length - 1, schema.references().get(1), 0);
    graph.setValue(0, schema.attributes().get(0), AWKWARD);
    graph.setValues(0, schema.attributes().get(1), List.of(AWKWARD, ""));
    return graph;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void awkwardTextAndALinkToItselfSurviveInEmf(boolean ids) {
    Metamodel tree = load(TREE);
    EObject root = openInEmf(write(tree, chain(tree.schema(), 1), ids));
    assertEquals(AWKWARD, get(root, "text"));
    assertEquals(List.of(AWKWARD, ""), get(root, "tags"));
    assertEquals(root, get(root, "next"));
  }

  @Test
  void deletedNodesLeaveNoTraceInAnyFormat() throws IOException {
    Metamodel tree = load(TREE);
    Graph edited = chain(tree.schema(), 3);
    edited.deleteNode(1);
    edited.link(0, tree.schema().references().get(0), 2);
    edited.link(0, tree.schema().references().get(1), 2);
    assertEquals(List.of(), new ModelChecker(List.of()).check(edited, progress));
    List<String> texts = new ArrayList<>();
    for (Graph graph : List.of(chain(tree.schema(), 2), edited)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new GraphWriter(tree).writeGraphml(graph, out);
      new GraphWriter(tree).writeOpenJson(graph, out);
      texts.add(out.toString(StandardCharsets.UTF_8) + Files.readString(write(tree, graph, true)));
    }
    assertEquals(texts.get(0), texts.get(1));
  }

  @Test
  void idsReplacePathsWhenAskedFor() throws IOException {
    Metamodel tree = load(TREE);
    assertMentions(
        Files.readString(write(tree, chain(tree.schema(), 2), false)),
        "next=\"//@children.0\"",
        "urn:p ../p.ecore");
    assertMentions(
        Files.readString(write(tree, chain(tree.schema(), 2), true)),
        "next=\"_1\"",
        "xmi:id=\"_1\"");
  }

  @Test
  void aChainOfAHundredThousandIsWrittenAndReadInLinearSpace() throws IOException {
    Metamodel tree = load(TREE);
    Path file = write(tree, chain(tree.schema(), 100_000), false);
    assertTrue(Files.size(file) < 100_000 * 250);
    LoadedModel copy = new ModelReader(tree).read(file, progress);
    assertEquals(List.of(), copy.faults());
    assertEquals(99_998, copy.graph().container(99_999));
    assertEquals(List.of(), new ModelChecker(List.of()).check(copy.graph(), progress));
  }

  @Test
  void jsonHoldsEveryNodeEveryLinkOnceAndAwkwardText() throws IOException {
    Metamodel tree = load(TREE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new GraphWriter(tree).writeOpenJson(chain(tree.schema(), 3), out);
    JsonObject json =
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(out.toString(StandardCharsets.UTF_8) + "\"end\": 0}", JsonObject.class);
    JsonObject first =
        json.getAsJsonArray("nodes").get(0).getAsJsonObject().getAsJsonObject("attributes");
    assertEquals(AWKWARD, first.get("text").getAsString());
    assertEquals(AWKWARD, first.getAsJsonArray("tags").get(0).getAsString());
    assertEquals(
        List.of(3, 5),
        List.of(json.getAsJsonArray("nodes").size(), json.getAsJsonArray("edges").size()));
  }

  @Test
  void graphmlHoldsEveryNodeEveryLinkOnceAndAwkwardText() throws Exception {
    Metamodel tree = load(TREE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new GraphWriter(tree).writeGraphml(chain(tree.schema(), 3), out);
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(out.toByteArray()));
    XPath path = XPathFactory.newInstance().newXPath();
    assertEquals(AWKWARD, path.evaluate("//node/data[@key = //key[@attr.name='text']/@id]", xml));
    assertEquals("3 5", path.evaluate("concat(count(//node), ' ', count(//edge))", xml));
  }

  @Test
  void aCharacterThatXmlCannotHoldIsRefusedAndLeavesNoFile() {
    Metamodel tree = load(TREE);
    Graph graph = chain(tree.schema(), 1);
    graph.setValue(0, tree.schema().attributes().get(0), "bell\007");
    assertMentions(assertThrows(InputException.class, () -> write(tree, graph, false)), "U+0007");
    assertEquals(0, folder.resolve("out put").toFile().list().length);
  }
}
