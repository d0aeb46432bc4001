package org.verisim.dataset.table;

import java.util.Locale;

/**
 * The unit of work: consecutive ids of one table, which become one file and depend on no other.
 *
 * @param index its place among all parts of the dataset
 * @param number its place among those of its table
 */
public record TablePart(int index, DatasetTable table, int number, long firstId, long rows) {
  /** Its file, from the output folder. */
  public String path(String extension) {
    return String.format(Locale.ROOT, "%s/part-%05d.%s", table.folder(), number, extension);
  }
}
