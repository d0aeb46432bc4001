package org.verisim.ui.jobs;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.verisim.api.Message;
import org.verisim.api.Monitor;

/** Passes the API's progress to Eclipse, whose bar cannot go back, and its messages on. */
final class JobMonitor extends Monitor {
  private static final int TICKS = 1000;

  private final IProgressMonitor eclipse;
  private final List<Message> messages = new ArrayList<>();
  private long total;
  private long done;
  private int ticks;

  JobMonitor(String task, IProgressMonitor eclipse) {
    this.eclipse = eclipse;
    eclipse.beginTask(task, TICKS);
  }

  @Override
  public synchronized void begin(String stage, long totalWork) {
    eclipse.subTask(stage);
    total = totalWork;
    done = 0;
  }

  @Override
  public synchronized void worked(long units) {
    done += units;
    int reached = total <= 0 ? 0 : (int) Math.min(TICKS, TICKS * done / total);
    if (reached > ticks) {
      eclipse.worked(reached - ticks);
      ticks = reached;
    }
  }

  @Override
  public synchronized void report(Message message) {
    messages.add(message);
    VerisimConsole.get().println(message);
  }

  @Override
  public boolean isCancelled() {
    return eclipse.isCanceled();
  }

  synchronized List<Message> messages() {
    return List.copyOf(messages);
  }
}
