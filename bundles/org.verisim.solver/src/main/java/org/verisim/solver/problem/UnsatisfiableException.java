package org.verisim.solver.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;

/** It is proved that no model exists. The diagnostics name what clashes, and where it stands. */
public final class UnsatisfiableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> clash;

  public UnsatisfiableException(List<Diagnostic> clash) {
    super(clash.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.clash = List.copyOf(clash);
  }

  public List<Diagnostic> clash() {
    return clash;
  }
}
