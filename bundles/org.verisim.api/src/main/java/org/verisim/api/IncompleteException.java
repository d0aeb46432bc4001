package org.verisim.api;

import java.util.List;

/** A call that returns all or nothing was cancelled, ran out of time or memory, or gave up. */
public final class IncompleteException extends VerisimException {
  private static final long serialVersionUID = 1L;

  IncompleteException(List<Message> messages) {
    super(messages);
  }
}
