package org.verisim.dataset.engine;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.dataset.table.TablePart;

/** A job that is ready to run. Many threads may use it at once. */
public interface PartWriter {
  DatasetJob job();

  /** Node tables first; every table has at least one part. */
  List<TablePart> parts();

  /**
   * Writes a part's file whole or not at all. Doing so again, anywhere, gives the same file.
   *
   * @param progress is told of rows as they are written
   */
  PartResult write(int index, Progress progress);

  /** Writes the format's side files in the same way, once all parts lie in the folder. */
  List<DatasetFolder.Entry> writeSideFiles(Progress progress);
}
