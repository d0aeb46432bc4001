package org.verisim.graph.schema;

import java.time.format.DateTimeFormatter;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The texts that a data type admits, such as dates or codes of a pattern. Thread-safe. */
public interface TextForm {
  boolean accepts(String text);

  /** A random text that it accepts, or null if none was found. */
  @Nullable String sample(SplittableRandom random);

  /** How it spells a point in time, if it is a type of dates or times. */
  @Nullable DateTimeFormatter calendar();
}
