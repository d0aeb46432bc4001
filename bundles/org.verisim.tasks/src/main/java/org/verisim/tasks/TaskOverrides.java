package org.verisim.tasks;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a caller says on top of a task file; null leaves the matter to the file.
 *
 * @param out takes the models, reports, logs and statistics
 * @param overwrite true to allow overwriting in every task
 */
public record TaskOverrides(@Nullable Path out, @Nullable Long seed, boolean overwrite) {
  public static final TaskOverrides NONE = new TaskOverrides(null, null, false);

  long seedOr(long written) {
    return seed == null ? written : seed;
  }
}
