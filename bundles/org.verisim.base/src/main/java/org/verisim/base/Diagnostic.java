package org.verisim.base;

import java.io.Serializable;
import java.util.Locale;

/** A message for the user. The text says what is wrong and what to do about it. */
public record Diagnostic(Severity severity, Location location, String message)
    implements Serializable {
  /** How much a message matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message);
  }

  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message);
  }

  public static Diagnostic note(Location location, String message) {
    return new Diagnostic(Severity.NOTE, location, message);
  }

  @Override
  public String toString() {
    String place = location.isKnown() ? location + ": " : "";
    String label =
        severity == Severity.ERROR ? "" : severity.name().toLowerCase(Locale.ROOT) + ": ";
    return place + label + message;
  }
}
