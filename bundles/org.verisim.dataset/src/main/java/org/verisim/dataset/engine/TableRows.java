package org.verisim.dataset.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.dataset.format.StorageFormat;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TablePart;
import org.verisim.dataset.values.CompiledEntity;
import org.verisim.dataset.values.RowCursor;
import org.verisim.dataset.wiring.EdgeType;
import org.verisim.dataset.wiring.EdgeWindow;

/**
 * The rows of one table, of which any stretch can be made by itself. A stretch is some units:
 * single nodes, or windows of edges.
 *
 * @param edges null for nodes
 */
public record TableRows(
    DatasetTable table,
    CompiledEntity entity,
    @Nullable EdgeType edges,
    List<RowConstraint> constraints,
    Location location) {
  private static final int ROWS_PER_REPORT = 1 << 13;

  /** What is left to say of some rows; see {@link PartResult}. */
  public record Flaws(long unmatched, long moved) {}

  /** Takes rows whose values are yet to be made. Source and target are -1 for a node. */
  @FunctionalInterface
  public interface Visitor {
    void visit(RowCursor row, long source, long target) throws IOException;
  }

  public long units() {
    return edges == null ? table.rows() : edges.structure().windows();
  }

  long firstId(long unit) {
    return edges == null ? unit : edges.structure().firstEdge(unit);
  }

  /** Visits so many rows from the start of a unit, or all that are left. */
  public Flaws visit(long firstUnit, long rows, Visitor visitor, Progress progress)
      throws IOException {
    RowCursor row = entity.row();
    long end = Math.min(table.rows(), firstId(firstUnit) + rows);
    long unmatched = 0;
    long moved = 0;
    for (long id = firstId(firstUnit), unit = firstUnit; id < end; unit++) {
      progress.checkCancelled();
      long first = id;
      if (edges == null) {
        for (long stop = Math.min(end, id + ROWS_PER_REPORT); id < stop; id++) {
          visitor.visit(row.at(id), -1, -1);
        }
      } else {
        EdgeWindow window = edges.window(unit, progress);
        for (int edge = 0; edge < window.size() && id < end; edge++, id++) {
          progress.poll(edge);
          visitor.visit(
              row.at(id, window.source(edge), window.target(edge)),
              window.source(edge),
              window.target(edge));
        }
        unmatched += window.unmatched();
        moved += window.moved();
      }
      progress.worked(id - first);
    }
    return new Flaws(unmatched, moved);
  }

  /** Writes a part that starts at a unit. */
  Flaws write(
      TablePart part, long firstUnit, StorageFormat format, OutputStream out, Progress progress)
      throws IOException {
    RowSink sink = format.open(part, out);
    Flaws flaws =
        visit(
            firstUnit,
            part.rows(),
            (row, source, target) -> sink.row(row.id(), source, target, row.all()),
            progress);
    sink.finish();
    return flaws;
  }
}
