package org.verisim.vsconfig.task;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** A value in a digraph, ontology or dataset task. What it means depends on where it stands. */
public sealed interface Phrase {
  Location location();

  /** A number, share, size, duration or date as it was written, or {@code *}. */
  record Quantity(String text, Location location) implements Phrase {}

  /** What stood in quotes. */
  record Text(String text, Location location) implements Phrase {}

  /** {@code min..max}. */
  record Range(Phrase min, Phrase max, Location location) implements Phrase {}

  /** {@code [a, b]}. */
  record Items(List<Phrase> items, Location location) implements Phrase {}

  /** A word, with its arguments in parentheses and its rows in braces if it has any. */
  record Call(String name, List<Argument> arguments, List<Row> rows, Location location)
      implements Phrase {
    public boolean isWord() {
      return arguments.isEmpty() && rows.isEmpty();
    }
  }

  /** {@code value} or {@code name = value}. */
  record Argument(@Nullable Located<String> name, Phrase value) {}

  /** {@code key} or {@code key: value}. */
  record Row(Phrase key, @Nullable Phrase value) {}
}
