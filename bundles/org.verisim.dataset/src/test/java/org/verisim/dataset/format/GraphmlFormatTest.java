package org.verisim.dataset.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.InputException;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.ValueType;
import org.verisim.dataset.table.ValueType.Simple;

class GraphmlFormatTest {
  private static final DatasetTable NOTES =
      new DatasetTable("Note", 0, List.of(new TableColumn("x", Simple.STRING, true)), null);
  private static final DatasetTable TAGS =
      new DatasetTable("Tag", 0, List.of(new TableColumn("x", Simple.INTEGER, false)), null);
  private static final DatasetTable NEAR =
      new DatasetTable(
          "near",
          0,
          List.of(new TableColumn("x", new ValueType.Decimal(8), false)),
          new DatasetTable.Ends("Note", "Tag", false));

  @TempDir Path folder;

  @Test
  void textComesBackUnchanged() throws Exception {
    Samples samples = new Samples("graphml", folder);
    Samples.AWKWARD.forEach(text -> samples.row(NOTES, text));
    samples.finish();
    for (int id = 0; id < Samples.AWKWARD.size(); id++) {
      assertEquals(Samples.AWKWARD.get(id), read("//node[@id='Note." + id + "']/data[2]"));
    }
  }

  @Test
  void everyReferenceLeadsToADeclarationOfItsType() throws Exception {
    new Samples("graphml", folder)
        .row(NOTES, (Object) null)
        .row(TAGS, 5L)
        .row(NEAR, new BigDecimal("1E-8"))
        .finish();
    assertEquals("0", read("count(//data[not(@key = //key/@id)])"));
    assertEquals("Note", read("//node[@id = //edge/@source]"));
    assertEquals("Tag5", read("//node[@id = //edge/@target]"));
    assertEquals("long", read("//key[@id = //data[.='5']/@key]/@attr.type"));
    assertEquals("double", read("//key[@id = //data[.='0.00000001']/@key]/@attr.type"));
    assertEquals("undirected", read("//graph/@edgedefault"));
  }

  @Test
  void aCharacterThatXmlLacksIsRefused() {
    Samples samples = new Samples("graphml", folder);
    String message =
        assertThrows(InputException.class, () -> samples.row(NOTES, "\1")).getMessage();
    assertTrue(message.contains("Note.x has the character U+0001"), message);
  }

  private String read(String path) throws Exception {
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(
            path,
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("graph.graphml").toFile()));
  }
}
