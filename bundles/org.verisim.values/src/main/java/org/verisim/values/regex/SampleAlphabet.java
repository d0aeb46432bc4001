package org.verisim.values.regex;

/**
 * Which members of a character class are drawn. A class that has none of them gives what it has.
 */
public enum SampleAlphabet {
  /** ASCII letters and digits. */
  ALPHANUMERIC,
  /** Printable ASCII, and the other characters that the class spells out. */
  PRINTABLE
}
