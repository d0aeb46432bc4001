package org.verisim.query;

/** The operators and functions of expressions, with Java's meaning over longs and doubles. */
public enum Operator {
  AND,
  OR,
  NOT,
  /** Condition, then, else. */
  IF,
  /** Compares numbers by value, whatever their kinds. Also the method {@code equals}. */
  EQUAL,
  NOT_EQUAL,
  /** Orders numbers, and strings as {@code compareTo} does. */
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  /** Joins text if either side is a string. */
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Truncates if both sides are whole numbers. */
  DIVIDE,
  REMAINDER,
  NEGATE,
  /** A cast to a whole number, {@code intValue} or {@code longValue}. */
  TO_INTEGER,
  TO_REAL,
  TO_STRING,
  ABS,
  MIN,
  MAX,
  POW,
  SQRT,
  FLOOR,
  CEIL,
  ROUND,
  LENGTH,
  IS_EMPTY,
  CONTAINS,
  STARTS_WITH,
  ENDS_WITH,
  MATCHES,
  TO_UPPER_CASE,
  TO_LOWER_CASE,
  TRIM,
  /** From an index, to another or to the end. */
  SUBSTRING,
  INDEX_OF
}
