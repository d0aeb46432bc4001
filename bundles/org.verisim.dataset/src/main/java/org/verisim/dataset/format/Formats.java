package org.verisim.dataset.format;

import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Spelling;

/** Finds a format by its name. */
public final class Formats {
  public static final List<String> NAMES = List.of("csv");

  private Formats() {}

  /** The guard keeps spreadsheets from running a cell as a formula. */
  public static Format named(String name, boolean guard) {
    return switch (name) {
      case "csv" -> new CsvFormat(guard);
      default ->
          throw new InputException(
              Location.NOWHERE, "there is no format '" + name + "'" + Spelling.hint(name, NAMES));
    };
  }
}
