package org.verisim.api;

import java.util.List;

/** A file cannot be read or written, or an option makes no sense. */
public final class InvalidInputException extends VerisimException {
  private static final long serialVersionUID = 1L;

  InvalidInputException(List<Message> messages) {
    super(messages);
  }
}
