package org.verisim.dataset.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.verisim.base.files.AtomicFile;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TablePart;

/** Writes given rows as an engine would. */
final class Samples {
  /** Text that a careless writer turns into markup, cells or rows. */
  static final List<String> AWKWARD =
      List.of(
          "a,b;c", "say \"hi\"", "<b>&amp;]]>", " two\r\nlines\t", "=1+1", "back\\", "Zoë 😀", "");

  private final StorageFormat format;
  private final Path folder;
  private final List<TablePart> parts = new ArrayList<>();

  Samples(String format, Path folder) {
    this.format = StorageFormats.named(format, false);
    this.folder = folder;
  }

  /** Adds a part of one row. An edge runs from node 0 to the node of its own id. */
  Samples row(DatasetTable table, Object... values) {
    int id = (int) parts.stream().filter(part -> part.table().equals(table)).count();
    TablePart part = new TablePart(parts.size(), table, id, id, 1);
    parts.add(part);
    AtomicFile.write(
        folder.resolve(part.path(format.extension())),
        out -> {
          RowSink sink = format.open(part, out);
          sink.row(id, table.isEdges() ? 0 : -1, table.isEdges() ? id : -1, values);
          sink.finish();
        });
    return this;
  }

  void finish() {
    format
        .sideFiles(parts, folder)
        .forEach(file -> AtomicFile.write(folder.resolve(file.path()), file.content()));
  }
}
