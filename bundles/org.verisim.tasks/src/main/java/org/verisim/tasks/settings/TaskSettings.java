package org.verisim.tasks.settings;

import org.jspecify.annotations.Nullable;
import org.verisim.base.ErrorCollector;
import org.verisim.base.Location;
import org.verisim.run.spec.Destination;

/**
 * All that the compiler of a digraph, ontology or dataset task goes by.
 *
 * @param errors gathers those of this task alone
 * @param otherSeed replaces the task's own
 */
public record TaskSettings(
    Location origin,
    GivenSettings settings,
    SettingPaths places,
    ErrorCollector errors,
    @Nullable Long otherSeed,
    Destination destination) {
  /** The caller's seed, or else the task's, or else 0. */
  public long seed() {
    long own = settings.seed().orElse(0L);
    return otherSeed == null ? own : otherSeed;
  }
}
