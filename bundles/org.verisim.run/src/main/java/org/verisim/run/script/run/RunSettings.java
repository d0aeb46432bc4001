package org.verisim.run.script.run;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.verisim.run.dataset.UserCodeLoader;

/**
 * What the caller says on top of the file; null leaves the matter to the file.
 *
 * @param out takes the models, logs and statistics
 * @param timeout for all tasks together
 */
public record RunSettings(
    @Nullable Path out,
    @Nullable Long seed,
    int threads,
    @Nullable Duration timeout,
    UserCodeLoader userCode) {}
