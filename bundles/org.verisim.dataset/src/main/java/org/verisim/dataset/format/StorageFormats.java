package org.verisim.dataset.format;

import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.TableColumn;

/** Finds a format by its name. */
public final class StorageFormats {
  public static final List<String> NAMES = List.of("csv", "parquet", "neo4j", "graphml");

  private StorageFormats() {}

  /** The guard keeps spreadsheets from running a cell as a formula. */
  public static StorageFormat named(String name, boolean guard) {
    return switch (name) {
      case "csv" -> new CsvFormat(guard);
      case "parquet" -> new ParquetFormat();
      case "neo4j" -> new Neo4jFormat();
      case "graphml" -> new GraphmlFormat();
      default ->
          throw new InputException(
              Location.NOWHERE,
              "there is no format '" + name + "'" + SpellingSuggestions.hint(name, NAMES));
    };
  }

  /** Text is never changed to fit a format. */
  static InputException cannotHold(
      String format, char character, DatasetTable table, TableColumn column) {
    return new InputException(
        Location.NOWHERE,
        "a value of %s.%s has the character U+%04X, which %s cannot hold; remove it from the source of the values, or choose csv or parquet"
            .formatted(table.name(), column.name(), (int) character, format));
  }
}
