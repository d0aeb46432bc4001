package org.verisim.dataset.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.InputException;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.ValueType;
import org.verisim.dataset.table.ValueType.ListOf;
import org.verisim.dataset.table.ValueType.Simple;

class Neo4jFormatTest {
  private static final TableColumn TEXT = new TableColumn("text", Simple.STRING, false);
  private static final DatasetTable NOTES =
      new DatasetTable(
          "Note", 0, List.of(TEXT, new TableColumn("all", new ListOf(Simple.STRING), false)), null);
  private static final DatasetTable CITES =
      new DatasetTable(
          "cites",
          0,
          List.of(
              new TableColumn("took", Simple.DURATION, false),
              new TableColumn("where", new ListOf(new ValueType.RecordOf(List.of(TEXT))), false)),
          new DatasetTable.Ends("Note", "Note", true));

  @TempDir Path folder;

  @Test
  void textComesBackUnchangedFromCellsAndArrays() throws IOException {
    Samples samples = new Samples("neo4j", folder);
    Samples.AWKWARD.forEach(text -> samples.row(NOTES, text, Samples.AWKWARD));
    samples.finish();
    List<CSVRecord> rows = imported("--nodes=Note=");
    assertEquals(Samples.AWKWARD, rows.stream().map(row -> row.get("text:string")).toList());
    assertEquals(Samples.AWKWARD, List.of(rows.get(0).get("all:string[]").split("\37", -1)));
    assertEquals("7", rows.get(7).get("id:ID(Note)"));
  }

  @Test
  void edgesNameTheIdSpacesOfTheirEndsAndKeepRecordsAsJson() throws IOException {
    new Samples("neo4j", folder)
        .row(CITES, Duration.ofMinutes(90), List.of(Map.of("text", "p")))
        .finish();
    assertEquals(
        Map.of(
            "id:long",
            "0",
            ":START_ID(Note)",
            "0",
            ":END_ID(Note)",
            "0",
            "took:duration",
            "PT1H30M",
            "where:string",
            "[{\"text\":\"p\"}]"),
        imported("--relationships=cites=").get(0).toMap());
  }

  @Test
  void anElementThatWouldSplitInTwoIsRefused() {
    Samples samples = new Samples("neo4j", folder);
    assertThrows(InputException.class, () -> samples.row(NOTES, "", List.of("a\37b")));
  }

  /** The importer reads the files of an argument as one. */
  private List<CSVRecord> imported(String option) throws IOException {
    String argument =
        Files.readAllLines(folder.resolve("import.args")).stream()
            .filter(line -> line.startsWith(option))
            .findFirst()
            .orElseThrow();
    StringBuilder joined = new StringBuilder();
    for (String file : argument.substring(option.length()).split(",")) {
      joined.append(Files.readString(folder.resolve(file)));
    }
    return CSVParser.parse(joined.toString(), CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }
}
