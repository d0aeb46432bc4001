package org.verisim.dataset.values;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.PlanTerm;

/** Loads users' own property generators. */
@FunctionalInterface
public interface UserValues {
  /** One that is ready. Many threads call it. */
  @FunctionalInterface
  interface Generator {
    @Nullable Object generate(long id, RandomGenerator random, List<@Nullable Object> inputs);

    /** Whether it promises a different value for each id. */
    default boolean isUnique() {
      return false;
    }
  }

  Generator values(PlanTerm.Text className, Map<String, String> settings);
}
