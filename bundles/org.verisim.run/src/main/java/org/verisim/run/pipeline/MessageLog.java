package org.verisim.run.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.base.RelayedProgress;

/** Passes each message on once, however many runs repeat it, and keeps a copy for the logs. */
public final class MessageLog extends RelayedProgress {
  private final Set<Diagnostic> seen = new HashSet<>();
  private final List<String> lines = new ArrayList<>();
  private String task = "";
  private String run = "";

  public MessageLog(Progress user) {
    super(user);
  }

  /** Says in front of each stage which task it belongs to. */
  synchronized void task(String prefix) {
    task = prefix;
    run = "";
  }

  /** Likewise which run of that task. */
  synchronized void run(String prefix) {
    run = prefix;
  }

  @Override
  public synchronized void begin(String stage, long totalWork) {
    super.begin(task + run + stage, totalWork);
  }

  @Override
  public synchronized void report(Diagnostic diagnostic) {
    if (seen.add(diagnostic)) {
      log(diagnostic.toString());
      super.report(diagnostic);
    }
  }

  /** Adds a line for the log alone. */
  synchronized void log(String line) {
    lines.add(line);
  }

  /** The lines since the last call. */
  synchronized String drain() {
    String text = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    lines.clear();
    return text;
  }
}
