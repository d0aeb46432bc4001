package org.verisim.api;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Your own generator of a property's values, which a plan names as {@code java(class = "...")}.
 * Extend it with a public class that has a public constructor without parameters.
 *
 * <p>A value may be made many times, on any thread or machine. So it must depend on nothing but the
 * arguments and the settings.
 */
public abstract class PropertyGenerator {
  /** For subclasses. */
  protected PropertyGenerator() {}

  /** Takes the plan's settings, once, before any value is made. Throw to refuse them. */
  public void configure(Map<String, String> settings) {}

  /**
   * Makes one value, or one element of a list or set.
   *
   * @param id that of the node or edge
   * @param random starts at the same place for the same seed, property and id
   * @param inputs the values of the properties that the plan lists as inputs; null where missing
   * @return by the property's type a {@code Number}, {@code Boolean}, {@code String}, {@code
   *     LocalDate}, {@code Instant}, {@code Duration} or {@code UUID}; null if it is optional
   */
  public abstract @Nullable Object generate(
      long id, RandomGenerator random, List<@Nullable Object> inputs);

  /** Returns true to promise a different value for each id, which a unique property needs. */
  public boolean isUnique() {
    return false;
  }
}
