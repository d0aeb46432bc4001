package org.verisim.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.verisim.api.Message;
import org.verisim.api.Monitor;

/** Shows messages as they come and, on a terminal, a progress bar. */
final class TerminalMonitor extends Monitor {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = Duration.ofMillis(80).toNanos();

  private final Terminal terminal;
  private final boolean quiet;
  private final List<Message> messages = new ArrayList<>();
  private final long startNanos = System.nanoTime();
  private String stage = "";
  private long total;
  private long done;
  private long drawnNanos;

  TerminalMonitor(Terminal terminal, boolean quiet) {
    this.terminal = terminal;
    this.quiet = quiet;
  }

  @Override
  public synchronized void begin(String name, long totalWork) {
    stage = name;
    total = totalWork;
    done = 0;
    draw();
  }

  @Override
  public synchronized void worked(long units) {
    done += units;
    if (System.nanoTime() - drawnNanos >= REDRAW_NANOS) {
      draw();
    }
  }

  @Override
  public synchronized void report(Message message) {
    messages.add(message);
    if (!quiet || message.severity() != Message.Severity.NOTE) {
      terminal.tell(message.toString());
    }
  }

  @Override
  public boolean isCancelled() {
    return terminal.isInterrupted();
  }

  synchronized List<Message> messages() {
    return List.copyOf(messages);
  }

  /** The time since the command started. */
  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  private void draw() {
    drawnNanos = System.nanoTime();
    if (quiet || !terminal.isInteractive()) {
      return;
    }
    if (total <= 0) {
      terminal.showStatus(stage + "...");
      return;
    }
    double share = Math.max(0, Math.min(1, (double) done / total));
    int filled = (int) (share * BAR_WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    terminal.showStatus(
        String.format(
            Locale.ROOT,
            "%s [%s] %3d%%  %d s",
            stage,
            bar,
            (int) (share * 100),
            elapsed().toSeconds()));
  }
}
