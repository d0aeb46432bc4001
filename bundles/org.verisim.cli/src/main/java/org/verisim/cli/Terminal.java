package org.verisim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;

/** The process's two output streams, with a status line that messages scroll past, and Ctrl-C. */
final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusWidth;
  private volatile boolean interrupted;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Java cannot tell whether stderr is a terminal, so the launcher says. */
  static Terminal system() {
    return new Terminal(
        new PrintWriter(System.out, false, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        Boolean.getBoolean("verisim.terminal"));
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  boolean isInteractive() {
    return interactive;
  }

  /** Writes a line of results. */
  synchronized void print(String line) {
    showStatus("");
    out.println(line);
    out.flush();
  }

  /** Writes a line for the user. */
  synchronized void tell(String line) {
    showStatus("");
    err.println(line);
  }

  /** Replaces the status line; empty text removes it. */
  synchronized void showStatus(String text) {
    if (statusWidth + text.length() > 0) {
      String padding = " ".repeat(Math.max(0, statusWidth - text.length()));
      err.print("\r" + text + padding + (text.isEmpty() ? "\r" : ""));
      err.flush();
      statusWidth = text.length();
    }
  }

  synchronized void flush() {
    showStatus("");
    out.flush();
    err.flush();
  }

  void interrupt() {
    interrupted = true;
  }

  boolean isInterrupted() {
    return interrupted;
  }

  /** The exit status of a command that stopped early. */
  int incompleteStatus() {
    return interrupted ? ExitCode.INTERRUPTED : ExitCode.INCOMPLETE;
  }
}
