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
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.table.ValueType;

/** One GraphML file. The parts are its pieces, which are written apart and then joined. */
record GraphmlFormat() implements StorageFormat {
  private static final int FLUSH_AT = 1 << 15;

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
    private final OutputStream out;
    private final List<String> starts;
    private final StringBuilder text = new StringBuilder();

    Elements(DatasetTable table, OutputStream out) {
      this.table = table;
      this.out = out;
      starts =
          table.columns().stream().map(one -> "<data key=\"" + keyId(table, one) + "\">").toList();
    }

    @Override
    public void row(long id, long source, long target, @Nullable Object[] values)
        throws IOException {
      text.append('<').append(tag(table));
      reference(" id=\"", table.name(), id);
      DatasetTable.Ends ends = table.ends();
      if (ends != null) {
        reference(" source=\"", ends.source(), source);
        reference(" target=\"", ends.target(), target);
        text.append(ends.directed() ? "" : " directed=\"false\"");
      }
      text.append("><data key=\"").append(label(table)).append("\">").append(table.name());
      text.append("</data>");
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        if (value != null) {
          text.append(starts.get(i));
          escape(ValueText.of(value), table.columns().get(i));
          text.append("</data>");
        }
      }
      text.append("</").append(tag(table)).append(">\n");
      if (text.length() >= FLUSH_AT) {
        finish();
      }
    }

    @Override
    public void finish() throws IOException {
      out.write(text.toString().getBytes(UTF_8));
      text.setLength(0);
    }

    private void reference(String attribute, String type, long id) {
      text.append(attribute).append(type).append('.').append(id).append('"');
    }

    private void escape(String value, TableColumn column) {
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        switch (c) {
          case '&' -> text.append("&amp;");
          case '<' -> text.append("&lt;");
          case '>' -> text.append("&gt;");
          case '\t', '\n', '\r' -> text.append("&#").append((int) c).append(';');
          default -> {
            if (c < ' ' || c >= 0xfffe) {
              throw StorageFormats.cannotHold("GraphML", c, table, column);
            }
            text.append(c);
          }
        }
      }
    }
  }
}
