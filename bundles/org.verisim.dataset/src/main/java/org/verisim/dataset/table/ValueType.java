package org.verisim.dataset.table;

import java.util.List;

/** The type of a column, which says what Java class its values have. */
public sealed interface ValueType {
  /** A type without parameters. */
  enum Simple implements ValueType {
    /** {@code Long}. */
    INTEGER,
    /** {@code Boolean}. */
    BOOLEAN,
    /** {@code String}; also the values of an enum. */
    STRING,
    /** {@code LocalDate}, in the years 1 to 9999. */
    DATE,
    /** {@code Instant}, in whole seconds. */
    TIMESTAMP,
    /** {@code Duration}, in whole seconds. */
    DURATION,
    /** {@code UUID}. */
    UUID
  }

  /** {@code BigDecimal} of exactly this scale and at most 18 digits. */
  record Decimal(int scale) implements ValueType {}

  /** {@code List} without nulls; also a set. */
  record ListOf(ValueType element) implements ValueType {}

  /** {@code Map} from the fields' names, in their order, to their values, which may be null. */
  record RecordOf(List<TableColumn> fields) implements ValueType {}
}
