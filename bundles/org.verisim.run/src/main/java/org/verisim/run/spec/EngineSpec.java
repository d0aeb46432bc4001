package org.verisim.run.spec;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Located;

/**
 * Where the work is done, on which no output depends.
 *
 * @param master Spark's; null for that of {@code spark-submit}, or else a local one
 */
public record EngineSpec(boolean spark, @Nullable String master) implements Serializable {
  public static final EngineSpec LOCAL = new EngineSpec(false, null);

  /** Refuses a master that is empty, or given without Spark. */
  public static EngineSpec of(boolean spark, @Nullable Located<String> master) {
    if (master != null && master.value().isBlank()) {
      throw new InputException(
          master.location(), "the master is empty; write local[4] or spark://HOST:PORT");
    } else if (master != null && !spark) {
      throw new InputException(
          master.location(), "a master is Spark's; add engine = spark, or remove it");
    }
    return new EngineSpec(spark, master == null ? null : master.value());
  }
}
