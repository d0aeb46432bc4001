package org.verisim.api;

import java.util.List;
import java.util.Optional;
import org.verisim.base.Diagnostic;

/** Something to tell the user, with the place in a file that it is about, if there is one. */
public final class Message {
  /** How much a message matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  private final Diagnostic diagnostic;

  Message(Diagnostic diagnostic) {
    this.diagnostic = diagnostic;
  }

  static List<Message> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Message::new).toList();
  }

  /** Returns how much it matters. */
  public Severity severity() {
    return switch (diagnostic.severity()) {
      case ERROR -> Severity.ERROR;
      case WARNING -> Severity.WARNING;
      case NOTE -> Severity.NOTE;
    };
  }

  /** Returns what happened and what to do about it, without the place. */
  public String text() {
    return diagnostic.message();
  }

  /** Returns the file that it is about, as the caller named it. */
  public Optional<String> file() {
    return Optional.of(diagnostic.location().file()).filter(file -> !file.isEmpty());
  }

  /** Returns the line, counted from 1, or 0 if it is unknown. */
  public int line() {
    return file().isPresent() ? diagnostic.location().line() : 0;
  }

  /** Returns the column, counted from 1, or 0 if it is unknown. */
  public int column() {
    return file().isPresent() ? diagnostic.location().column() : 0;
  }

  /** Returns {@code file:line:column: text}, less what is unknown. */
  @Override
  public String toString() {
    return diagnostic.toString();
  }
}
