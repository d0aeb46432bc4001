package org.verisim.dataset.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TablePart;

/** RFC 4180, with a header in each part. */
record CsvFormat(boolean guard) implements StorageFormat {
  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public RowSink open(TablePart part, OutputStream out) throws IOException {
    CsvRowWriter csv = new CsvRowWriter(out, guard);
    boolean edges = part.table().isEdges();
    List<String> names = new ArrayList<>(edges ? List.of("id", "source", "target") : List.of("id"));
    part.table().columns().forEach(column -> names.add(column.name()));
    csv.header(names);
    return rows(part.table(), csv);
  }

  /** The rows alone. */
  static RowSink rows(DatasetTable table, CsvRowWriter csv) {
    boolean edges = table.isEdges();
    return new RowSink() {
      @Override
      public void row(long id, long source, long target, @Nullable Object[] values)
          throws IOException {
        csv.startRow(id);
        if (edges) {
          csv.cell(source);
          csv.cell(target);
        }
        for (Object value : values) {
          csv.cell(value);
        }
        csv.endRow();
      }

      @Override
      public void finish() throws IOException {
        csv.flush();
      }
    };
  }
}
