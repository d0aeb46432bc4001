package org.verisim.dataset.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.table.ValueType;

/**
 * CSV for {@code neo4j-admin database import full}, after the Neo4j Operations Manual: a header
 * file for each table, parts without one, and the command's arguments.
 */
record Neo4jFormat() implements StorageFormat {
  /** The importer cannot escape an array's separator, so it is one that text does not hold. */
  private static final char SEPARATOR = 0x1f;

  private static final String OPTIONS =
      """
      # In this folder, run: neo4j-admin database import full neo4j @import.args
      --id-type=integer
      --input-encoding=UTF-8
      --array-delimiter=U+001F
      --multiline-fields=true
      """;

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public RowSink open(TablePart part, OutputStream out) {
    DatasetTable table = part.table();
    RowSink csv = CsvFormat.rows(table, new CsvRowWriter(out, false));
    @Nullable Object[] cells = new Object[table.columns().size()];
    return new RowSink() {
      @Override
      public void row(long id, long source, long target, @Nullable Object[] values)
          throws IOException {
        for (int i = 0; i < cells.length; i++) {
          TableColumn column = table.columns().get(i);
          cells[i] =
              values[i] instanceof List<?> list && isArray(column.type())
                  ? array(list, table, column)
                  : values[i];
        }
        csv.row(id, source, target, cells);
      }

      @Override
      public void finish() throws IOException {
        csv.finish();
      }
    };
  }

  @Override
  public List<SideFile> sideFiles(List<TablePart> parts, Path folder) {
    Map<DatasetTable, StringJoiner> inputs = new LinkedHashMap<>();
    for (TablePart part : parts) {
      inputs.computeIfAbsent(part.table(), Neo4jFormat::argument).add(part.path(extension()));
    }
    List<SideFile> files = new ArrayList<>();
    inputs.keySet().forEach(table -> files.add(text(headerFile(table), header(table))));
    files.add(
        text(
            "import.args",
            inputs.values().stream().map(String::valueOf).collect(joining("", OPTIONS, ""))));
    return files;
  }

  private static StringJoiner argument(DatasetTable table) {
    String option = table.isEdges() ? "--relationships=" : "--nodes=";
    return new StringJoiner(",", option + table.name() + "=", "\n").add(headerFile(table));
  }

  private static String headerFile(DatasetTable table) {
    return table.folder() + "/header.csv";
  }

  /** Each type of node has an id space of its own. */
  private static String header(DatasetTable table) {
    DatasetTable.Ends ends = table.ends();
    String keys =
        ends == null
            ? "id:ID(" + table.name() + ")"
            : "id:long,:START_ID(" + ends.source() + "),:END_ID(" + ends.target() + ")";
    return table.columns().stream()
        .map(column -> "," + column.name() + ":" + type(column.type()))
        .collect(joining("", keys, "\r\n"));
  }

  private static String type(ValueType type) {
    if (type instanceof ValueType.ListOf list && isArray(list)) {
      return type(list.element()) + "[]";
    } else if (type instanceof ValueType.Simple simple) {
      return switch (simple) {
        case INTEGER -> "long";
        case BOOLEAN -> "boolean";
        case STRING, UUID -> "string";
        case DATE -> "date";
        case TIMESTAMP -> "datetime";
        case DURATION -> "duration";
      };
    }
    return type instanceof ValueType.Decimal ? "double" : "string";
  }

  /** Neo4j stores flat lists only; all else that is nested stays JSON. */
  private static boolean isArray(ValueType type) {
    return type instanceof ValueType.ListOf list
        && (list.element() instanceof ValueType.Simple
            || list.element() instanceof ValueType.Decimal);
  }

  private static String array(List<?> list, DatasetTable table, TableColumn column) {
    StringJoiner cell = new StringJoiner(String.valueOf(SEPARATOR));
    for (Object element : list) {
      String text = ValueText.of(element);
      if (text.indexOf(SEPARATOR) >= 0) {
        throw StorageFormats.cannotHold("a Neo4j array", SEPARATOR, table, column);
      }
      cell.add(text);
    }
    return cell.toString();
  }

  private static SideFile text(String path, String content) {
    return new SideFile(path, out -> out.write(content.getBytes(UTF_8)));
  }
}
