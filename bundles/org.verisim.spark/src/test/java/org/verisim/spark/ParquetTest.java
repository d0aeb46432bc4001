package org.verisim.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongFunction;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.files.AtomicFile;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.table.ValueType;
import org.verisim.dataset.table.ValueType.Simple;

/** Reads our Parquet files with Spark SQL. */
@ExtendWith(SharedSpark.class)
class ParquetTest {
  private static final List<TableColumn> TEXT =
      List.of(new TableColumn("text", Simple.STRING, true));

  @TempDir Path folder;

  @Test
  void everyTypeComesBackAsItself() {
    List<TableColumn> columns =
        List.of(
            new TableColumn("n", Simple.INTEGER, true),
            new TableColumn("yes", Simple.BOOLEAN, true),
            new TableColumn("text", Simple.STRING, true),
            new TableColumn("price", new ValueType.Decimal(2), true),
            new TableColumn("day", Simple.DATE, true),
            new TableColumn("at", Simple.TIMESTAMP, true),
            new TableColumn("took", Simple.DURATION, true),
            new TableColumn("key", Simple.UUID, true),
            new TableColumn("notes", new ValueType.ListOf(new ValueType.RecordOf(TEXT)), true));
    Object[][] rows = {
      {
        Long.MIN_VALUE,
        true,
        "=\"ë\"\n",
        new BigDecimal("-1.50"),
        LocalDate.of(1, 1, 1),
        Instant.ofEpochSecond(-1),
        Duration.ofHours(1),
        new UUID(0, 1),
        List.of(Map.of("text", "a"), Collections.singletonMap("text", null))
      },
      {null, null, null, null, null, null, null, null, List.of()},
      new Object[9]
    };
    Dataset<Row> read = roundTrip(columns, rows.length, id -> rows[(int) id]);
    assertEquals(
        "struct<id:bigint,source:bigint,target:bigint,n:bigint,yes:boolean,text:string,price:decimal(18,2),day:date,at:timestamp,took:bigint,key:string,notes:array<struct<text:string>>>",
        read.schema().catalogString());
    assertEquals(
        List.of(
            """
            {"id":0,"source":1,"target":2,"n":-9223372036854775808,"yes":true,"text":"=\\"ë\\"\\n",\
            "price":-1.50,"day":"0001-01-01","at":"1969-12-31T23:59:59.000Z","took":3600,\
            "key":"00000000-0000-0000-0000-000000000001","notes":[{"text":"a"},{}]}\
            """,
            "{\"id\":1,\"source\":2,\"target\":3,\"notes\":[]}",
            "{\"id\":2,\"source\":3,\"target\":4}"),
        read.toJSON().collectAsList());
  }

  @Test
  void aLargePartIsCutIntoGroupsWhoseBoundsHideNoRow() throws Exception {
    // Hardly compressible, and on both sides of ASCII, where a signed order would be wrong.
    LongFunction<String> text =
        id -> (id % 2 == 0 ? "z" : "é") + UUID.nameUUIDFromBytes(Long.toString(id).getBytes());
    Dataset<Row> read = roundTrip(TEXT, 400_000, id -> new Object[] {text.apply(id)});
    try (ParquetFileReader reader =
        ParquetFileReader.open(new LocalInputFile(folder.resolve("p.parquet")))) {
      assertTrue(reader.getRowGroups().size() > 1);
    }
    List<Row> found =
        read.where(read.col("text").isin(text.apply(4), text.apply(399_999))).collectAsList();
    assertEquals(
        List.of(4L, 399_999L), found.stream().map(row -> row.getLong(0)).sorted().toList());
  }

  @Test
  void anEmptyTableKeepsItsColumns() {
    Dataset<Row> read = roundTrip(TEXT, 0, id -> new Object[1]);
    assertEquals(List.of("id", "source", "target", "text"), List.of(read.columns()));
    assertEquals(List.of(), read.collectAsList());
  }

  private Dataset<Row> roundTrip(
      List<TableColumn> columns, int rows, LongFunction<Object[]> values) {
    DatasetTable table =
        new DatasetTable("t", rows, columns, new DatasetTable.Ends("A", "B", true));
    Path file = folder.resolve("p.parquet");
    AtomicFile.write(
        file,
        out -> {
          RowSink sink =
              StorageFormats.named("parquet", false).open(new TablePart(0, table, 0, 0, rows), out);
          for (long id = 0; id < rows; id++) {
            sink.row(id, id + 1, id + 2, values.apply(id));
          }
          sink.finish();
        });
    SparkSession sql =
        SparkSession.builder()
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .config("spark.sql.artifact.isolation.enabled", false)
            .getOrCreate();
    return sql.read().parquet(file.toString());
  }
}
