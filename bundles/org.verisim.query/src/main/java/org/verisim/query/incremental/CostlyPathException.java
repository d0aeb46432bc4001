package org.verisim.query.incremental;

/** Ends a search for a path that has visited as many nodes as it was allowed. */
public final class CostlyPathException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CostlyPathException() {
    super(null, null, false, false);
  }
}
