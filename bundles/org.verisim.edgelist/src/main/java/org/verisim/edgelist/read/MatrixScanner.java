package org.verisim.edgelist.read;

import java.io.IOException;
import java.util.Locale;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;

/**
 * Reads a Matrix Market file in coordinate form: an entry is an edge from its row to its column.
 */
final class MatrixScanner {
  private MatrixScanner() {}

  static void scan(LineCursor lines, NameSink sink, Progress progress) throws IOException {
    lines.next();
    String banner = lines.text().toLowerCase(Locale.ROOT);
    if (!banner.contains("coordinate")) {
      throw new InputException(lines.location(), "this matrix is dense; save it as 'coordinate'");
    }
    if (!banner.contains("general")) {
      progress.report(
          Diagnostic.note(lines.location(), "the matrix is symmetric; each entry is one edge"));
    }
    FieldRow size = nextRow(lines);
    int rows = index(size, 0, Integer.MAX_VALUE, lines);
    int columns = index(size, 1, Integer.MAX_VALUE, lines);
    Location declaration = lines.location();
    long entries = 0;
    for (FieldRow row = nextRow(lines); row.size() > 0; row = nextRow(lines), entries++) {
      int source = index(row, 0, rows, lines);
      int target = index(row, 1, columns, lines);
      if (source == 0 || target == 0) {
        throw new InputException(lines.location(), "a matrix counts from 1; correct this entry");
      }
      sink.edge(Integer.toString(source), Integer.toString(target));
    }
    if (!size.get(2).equals(Long.toString(entries))) {
      throw new InputException(
          declaration,
          "the matrix declares %s entries and has %s; check that the file is whole"
              .formatted(FieldRow.show(size.get(2)), entries));
    }
    for (int node = 0; node < Math.max(rows, columns); node++) {
      progress.checkCancelled();
      sink.node(Integer.toString(node + 1));
    }
  }

  /** A row without fields at the end. */
  private static FieldRow nextRow(LineCursor lines) throws IOException {
    while (lines.next()) {
      if (!FieldRow.isIdle(lines.text())) {
        return FieldRow.split(lines.text(), FieldRow.BLANKS);
      }
    }
    return FieldRow.split("", FieldRow.BLANKS);
  }

  private static int index(FieldRow row, int column, int greatest, LineCursor lines) {
    String field = row.get(column);
    long index = row.isNumber(column) && field.length() <= 10 ? Long.parseLong(field) : -1;
    if (index < 0 || index > greatest) {
      throw new InputException(
          lines.location(),
          FieldRow.show(field) + " is not a whole number up to " + greatest + "; correct it");
    }
    return (int) index;
  }
}
