package org.verisim.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;

class EdgeListReaderTest {
  @TempDir Path folder;
  private final List<String> messages = new ArrayList<>();

  @TestFactory
  Stream<DynamicTest> everyLayoutOfNumbersGivesTheSameEdges() {
    return Stream.of(
            "7 3\n3 10\n",
            "7\t3\r\n3\t10",
            "7,3\r3,10\r",
            "\ufeff7;3\n\n;\n3;10\n",
            " 7   3 \n3\t10\n",
            "7\t3\n3 10\n",
            "7 , 3\n3,\t10\n",
            "\"7\",\"3\"\n\"3\",\"10\"\n",
            "# a, b; c\n% \"\n7 3 # first\n// x\n3 10\n",
            "7;3 # first\n3;10 #second\n",
            "left right\n7 3\n3 10\n",
            "Links of May\n\nSource,Target\n7,3\nSource,Target\n3,10\n",
            "id,target,source\n0,3,7\n1,10,3\n",
            "sep=:\n7:3\n3:10\n",
            "7 3 0,5\n3 10 1,5\n",
            "7;3;0,5\n3;10;1,5\n",
            "7 3 {}\n3 10 {'a': 1, 'b': 2}\n",
            "7,3,\"two\n1,2\"\n3,10,x\n",
            "7\u00a0,3\n3,\u200b10\n",
            "# long\n".repeat(50_000) + "7,3\n3,10\n",
            "%%MatrixMarket matrix coordinate real general\n% c\n10 10 2\n7 3 .5\n3 10 1\n",
            "%MatrixMarket matrix coordinate pattern general\n10 10 2\n7 3\n3 10\n",
            "<graphml><graph><edge source='7' target='3'/><edge target='10' source='3'/></graph></graphml>")
        .map(
            text ->
                DynamicTest.dynamicTest(
                    text.substring(Math.max(0, text.length() - 40)),
                    () -> assertEquals(List.of("7>3", "3>10"), edges(read(text)))));
  }

  @Test
  void namesMayHoldWhatSeparatesElsewhere() throws IOException {
    assertEquals(List.of("New York>Track #5"), edges(read("New York,Track #5\n")));
    assertEquals(List.of("Doe, J>a \"b\""), edges(read("\"Doe, J\" \"a \"\"b\"\"\"\n")));
    assertEquals(List.of("Doe, J>Roe, R"), edges(read("Doe, J\tRoe, R\n")));
    assertEquals(1, read("Zo\u00eb Zoe\u0308\n").nodes());
    assertEquals(3, read("7 07\n7 7.0\n").nodes());
  }

  @Test
  void everyEncodingGivesTheSameNamesAlsoWhenPacked() throws IOException {
    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252")) {
      byte[] plain = "Zoë,Åsa\nÅsa,à\n".getBytes(charset);
      assertEquals(List.of("Zoë>Åsa", "Åsa>à"), edges(read(plain)), charset);
      assertEquals(List.of("Zoë>Åsa", "Åsa>à"), edges(read(gzip(plain))), charset);
    }
  }

  @Test
  void firstEdgeBetweenNamesIsNoHeader() throws IOException {
    assertEquals(List.of("a>b", "b>c"), edges(read("a b 1\nb c 2\n")));
  }

  @Test
  void unusualHeaderOverNamesIsWarnedOf() throws IOException {
    read("a,b\nb,c\nc,a\n");
    assertEquals(List.of(), messages);

    assertEquals(4, read("class,needs\na,b\nb,c\nc,a\n").edges());
    assertTrue(messages.get(0).contains("if it is a header"), messages.toString());
  }

  @Test
  void malformedLineIsNamedByItsNumber() {
    for (String bad : List.of("oops", "3", "3,", ",4", "3 4", "\"3,4", "no,such,edge", "1,\0")) {
      String text = "# c\r\n1,2\r\n\r\n2,3\r\n" + bad + "\r\n3,1\r\n3,2\r\n";
      InputException refusal = assertThrows(InputException.class, () -> read(text), bad);
      assertEquals(5, refusal.diagnostics().get(0).location().line(), bad);
    }
    assertThrows(InputException.class, () -> read("a b\nNew York b\n"));
  }

  @Test
  void linesAreCountedAcrossBuffers() {
    for (int shift = 0; shift < 5; shift++) {
      String text = " ".repeat(shift) + "1 2\r\n".repeat(60_000) + "oops\r\n";
      InputException refusal = assertThrows(InputException.class, () -> read(text));
      assertEquals(60_001, refusal.diagnostics().get(0).location().line());
    }
  }

  @Test
  void filesThatAreCutShortAreRefused() throws IOException {
    byte[] packed = gzip("1 2\n2 3\n".repeat(500).getBytes(UTF_8));

    assertThrows(InputException.class, () -> read(Arrays.copyOf(packed, packed.length - 12)));
    assertThrows(InputException.class, () -> read("<graphml><graph><node id='1'/>"));
    assertThrows(
        InputException.class,
        () -> read("%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n"));
  }

  @Test
  void aMatrixWithoutItsBannerIsNotTakenForAnEdgeList() throws IOException {
    Path file = Files.writeString(folder.resolve("graph.mtx"), "3 3 1\n1 2\n");

    assertTrue(
        assertThrows(InputException.class, () -> EdgeListReader.read(file, Progress.NONE))
            .getMessage()
            .contains("banner"));
  }

  @Test
  void writtenPairsAreWhatJavaPrints() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    EdgeListWriter writer = new EdgeListWriter(bytes);
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      writer.edge(i, Integer.MAX_VALUE >> i);
      expected.append(i).append(' ').append(Integer.MAX_VALUE >> i).append('\n');
    }
    writer.flush();

    assertEquals(expected.toString(), bytes.toString(UTF_8));
  }

  private EdgeList read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private EdgeList read(byte[] bytes) throws IOException {
    return EdgeListReader.read(
        Files.write(folder.resolve("edges"), bytes),
        new Progress() {
          @Override
          public void report(Diagnostic diagnostic) {
            messages.add(diagnostic.toString());
          }
        });
  }

  private static List<String> edges(EdgeList graph) {
    return IntStream.range(0, graph.edges())
        .mapToObj(i -> graph.name(graph.sources()[i]) + ">" + graph.name(graph.targets()[i]))
        .toList();
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }
}
