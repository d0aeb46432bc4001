package org.verisim.vsconfig.task;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    boolean optionalConstraints) {

  /**
   * An attribute whose values in the partial model are placeholders, to be chosen anew.
   *
   * @param attribute without a member, all attributes of the class
   * @param value the placeholder; null if every value is one
   */
  public record IgnoredAttribute(ElementName attribute, @Nullable String value) {}
}
