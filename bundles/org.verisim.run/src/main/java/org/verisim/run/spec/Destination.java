package org.verisim.run.spec;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a task writes.
 *
 * @param report an HTML page on the result
 * @param overwrite whether files that are in the way may be replaced although they are not ours
 */
public record Destination(Path folder, @Nullable Path report, boolean overwrite)
    implements Serializable {}
