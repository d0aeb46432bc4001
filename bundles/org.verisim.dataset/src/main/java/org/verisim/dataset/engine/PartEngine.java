package org.verisim.dataset.engine;

import java.util.List;
import org.verisim.base.Progress;

/** Where parts are written. The caller prepares the folder, and marks it complete afterwards. */
@FunctionalInterface
public interface PartEngine {
  /** Called once the plan is known to be sound, and before the folder is touched. */
  default void start(Progress progress) {}

  /**
   * Has every part written: here by the writer, or elsewhere by one that is made from its job.
   *
   * @param progress has begun a stage whose units are rows
   * @return one result for each part, in any order
   */
  List<PartResult> run(PartWriter writer, Progress progress);

  /** Has the side files written. They may be as large as the parts, which they may read. */
  default List<DatasetFolder.Entry> writeSideFiles(PartWriter writer, Progress progress) {
    return writer.writeSideFiles(progress);
  }
}
