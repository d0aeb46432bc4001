package org.verisim.dataset.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All nodes or all edges of one type. Ids run from 0 within each table.
 *
 * @param name letters, digits and underscores; no two tables share one
 * @param columns the properties, without id, source and target
 * @param ends null for nodes
 */
public record DatasetTable(String name, long rows, List<TableColumn> columns, @Nullable Ends ends) {
  /** The names of the node tables that an edge table joins. */
  public record Ends(String source, String target, boolean directed) {}

  public boolean isEdges() {
    return ends != null;
  }

  /** Where its parts lie, from the output folder. */
  public String folder() {
    return (isEdges() ? "edges/" : "nodes/") + name;
  }
}
