package org.verisim.tasks.script;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.run.spec.IgnoredAttribute;
import org.verisim.run.spec.LogLevel;

/**
 * The entries of a {@code config} block, but for those on realism. Null where one is not given.
 *
 * @param runtime the limit of each run
 * @param memory the limit in megabytes
 * @param diversityRange each model needs a neighbourhood of this radius that no earlier one has
 * @param optionalConstraints whether a model that breaks constraints will do if no other is found
 */
public record ConfigOptions(
    @Nullable Located<Duration> runtime,
    @Nullable Located<Integer> memory,
    LogLevel logLevel,
    @Nullable Located<Integer> diversityRange,
    List<IgnoredAttribute> ignoredAttributes,
    boolean optionalConstraints) {}
