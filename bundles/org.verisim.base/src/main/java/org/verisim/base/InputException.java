package org.verisim.base;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input cannot be used. Callers show the diagnostics, never a stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public InputException(Location location, String message) {
    this(List.of(Diagnostic.error(location, message)));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
