package org.verisim.run.spec;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;

/**
 * The form of the models' files, and the records beside them.
 *
 * @param extension without the dot; null for the format's name
 * @param debug the folder for a description of the problem, and for errors
 */
public record FileSpec(
    OutputFormat format,
    @Nullable Located<String> extension,
    boolean xmiIds,
    LogLevel logLevel,
    @Nullable Path log,
    @Nullable Path debug,
    @Nullable Path statistics)
    implements Serializable {}
