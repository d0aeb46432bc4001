package org.verisim.api;

import java.util.List;
import java.util.stream.Collectors;

/** A call could not do what was asked. Show users its messages, not its stack trace. */
public abstract class VerisimException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Message> messages;

  VerisimException(List<Message> messages) {
    super(messages.stream().map(Message::toString).collect(Collectors.joining("\n")));
    this.messages = List.copyOf(messages);
  }

  /** Returns what went wrong, where, and what to do about it. */
  public final List<Message> messages() {
    return messages;
  }
}
