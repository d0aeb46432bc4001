package org.verisim.api.internal.spread;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.generate.Generation;
import org.verisim.api.internal.output.ModelWriter;
import org.verisim.base.Progress;

/** The options of a generator, from which another process poses the same problem. */
public interface Recipe extends Serializable {
  /** What a worker needs to make and write models. */
  record Setup(Generation generation, ModelWriter format) {}

  /**
   * Reads the input files again.
   *
   * @param violated the constraint to break, if any
   */
  Setup load(@Nullable String violated, Progress progress);

  /** A worker's text, with the input files named as the user named them. */
  String asTyped(String text);
}
