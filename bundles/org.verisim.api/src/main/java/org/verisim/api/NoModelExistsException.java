package org.verisim.api;

import java.util.List;

/** It is proved that no model exists. The messages name the constraints and scopes that clash. */
public final class NoModelExistsException extends VerisimException {
  private static final long serialVersionUID = 1L;

  NoModelExistsException(List<Message> messages) {
    super(messages);
  }
}
