package org.verisim.tasks.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.Location;

/** A value in a digraph, ontology or dataset task. What it means depends on where it stands. */
public sealed interface SettingPhrase {
  Location location();

  /** A number, share, size, duration or date as it was written, or {@code *}. */
  record Quantity(String text, Location location) implements SettingPhrase {}

  /** What stood in quotes. */
  record Text(String text, Location location) implements SettingPhrase {}

  /** {@code min..max}. */
  record Range(SettingPhrase min, SettingPhrase max, Location location) implements SettingPhrase {}

  /** {@code [a, b]}. */
  record Items(List<SettingPhrase> items, Location location) implements SettingPhrase {}

  /** A word, with its arguments in parentheses and its rows in braces if it has any. */
  record Call(String name, List<Argument> arguments, List<Row> rows, Location location)
      implements SettingPhrase {
    public boolean isWord() {
      return arguments.isEmpty() && rows.isEmpty();
    }
  }

  /** {@code value} or {@code name = value}. */
  record Argument(@Nullable Located<String> name, SettingPhrase value) {}

  /** {@code key} or {@code key: value}. */
  record Row(SettingPhrase key, @Nullable SettingPhrase value) {}
}
