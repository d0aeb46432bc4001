package org.verisim.ui.forms;

/** A field holds something that cannot be used. The message says what to do. */
public final class FieldException extends Exception {
  private static final long serialVersionUID = 1L;

  public FieldException(String message) {
    super(message);
  }
}
