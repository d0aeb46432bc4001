package org.verisim.dataset.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.base.files.ByteWriter;
import org.verisim.base.files.TextEscaping;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.table.ValueType;

/** One GraphML file. The parts are its pieces, which are written apart and then joined. */
record GraphmlFormat() implements StorageFormat {

  @Override
  public String extension() {
    return "fragment";
  }

  @Override
  public boolean keepsParts() {
    return false;
  }

  @Override
  public RowSink open(TablePart part, OutputStream out) {
    return new Elements(part.table(), out);
  }

  @Override
  public List<SideFile> sideFiles(List<TablePart> parts, Path folder) {
    return List.of(
        new SideFile(
            "graph.graphml",
            out -> {
              out.write(
                  head(parts.stream().map(TablePart::table).distinct().toList()).getBytes(UTF_8));
              for (TablePart part : parts) {
                Files.copy(folder.resolve(part.path(extension())), out);
              }
              out.write("</graph>\n</graphml>\n".getBytes(UTF_8));
            }));
  }

  private static String head(List<DatasetTable> tables) {
    Set<String> keys = new LinkedHashSet<>();
    for (DatasetTable table : tables) {
      keys.add(key(label(table), table, label(table), "string"));
      for (TableColumn column : table.columns()) {
        keys.add(key(keyId(table, column), table, column.name(), type(column)));
      }
    }
    List<DatasetTable.Ends> edges =
        tables.stream().map(DatasetTable::ends).filter(Objects::nonNull).toList();
    boolean directed = edges.isEmpty() || edges.stream().anyMatch(DatasetTable.Ends::directed);
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        %s<graph id="G" edgedefault="%s">
        """
        .formatted(String.join("", keys), directed ? "directed" : "undirected");
  }

  private static String key(String id, DatasetTable table, String name, String type) {
    return "<key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
        .formatted(id, tag(table), name, type);
  }

  /** Tables share the key of a property that has one name and type in them. */
  private static String keyId(DatasetTable table, TableColumn column) {
    return tag(table).charAt(0) + "." + column.name() + "." + type(column).charAt(0);
  }

  /** The names under which TinkerPop looks for an element's type. */
  private static String label(DatasetTable table) {
    return table.isEdges() ? "labelE" : "labelV";
  }

  private static String tag(DatasetTable table) {
    return table.isEdges() ? "edge" : "node";
  }

  private static String type(TableColumn column) {
    if (column.type() == ValueType.Simple.INTEGER) {
      return "long";
    } else if (column.type() == ValueType.Simple.BOOLEAN) {
      return "boolean";
    }
    return column.type() instanceof ValueType.Decimal ? "double" : "string";
  }

  /** The rows of one part, a line for each. */
  private static final class Elements implements RowSink {

    private final DatasetTable table;
    private final ByteWriter out;
    private final List<byte[]> starts;
    private final List<TextEscaping> escapings;

    // The markup around a row's numbers.
    private final byte[] beforeId;
    private final byte[] beforeSource;
    private final byte[] beforeTarget;
    private final byte[] afterNumbers;
    private final byte[] end;

    Elements(DatasetTable table, OutputStream out) {
      this.table = table;
      this.out = new ByteWriter(out);
      starts =
          table.columns().stream()
              .map(one -> bytes("<data key=\"" + keyId(table, one) + "\">"))
              .toList();
      escapings =
          table.columns().stream()
              .map(one -> new TextEscaping(symbol -> escape(symbol, table, one)))
              .toList();
      DatasetTable.Ends ends = table.ends();
      beforeId = bytes("<" + tag(table) + " id=\"" + table.name() + ".");
      beforeSource = bytes(ends == null ? "" : "\" source=\"" + ends.source() + ".");
      beforeTarget = bytes(ends == null ? "" : "\" target=\"" + ends.target() + ".");
      String direction = ends == null || ends.directed() ? "" : " directed=\"false\"";
      afterNumbers =
          bytes("\"%s><data key=\"%s\">%s</data>".formatted(direction, label(table), table.name()));
      end = bytes("</" + tag(table) + ">\n");
    }

    @Override
    public void row(long id, long source, long target, @Nullable Object[] values)
        throws IOException {
      out.put(beforeId).number(id);
      if (table.isEdges()) {
        out.put(beforeSource).number(source).put(beforeTarget).number(target);
      }
      out.put(afterNumbers);
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        if (value != null) {
          out.put(starts.get(i)).put(ValueText.of(value), escapings.get(i)).put("</data>");
        }
      }
      out.put(end);
    }

    @Override
    public void finish() throws IOException {
      out.flush();
    }

    private static byte[] bytes(String markup) {
      return markup.getBytes(UTF_8);
    }

    private static @Nullable String escape(int symbol, DatasetTable table, TableColumn column) {
      return switch (symbol) {
        case '&' -> "&amp;";
        case '<' -> "&lt;";
        case '>' -> "&gt;";
        case '\t', '\n', '\r' -> "&#" + symbol + ";";
        default -> {
          if (symbol < ' ' || symbol == 0xFFFE || symbol == 0xFFFF) {
            throw StorageFormats.cannotHold("GraphML", (char) symbol, table, column);
          }
          yield null;
        }
      };
    }
  }
}
