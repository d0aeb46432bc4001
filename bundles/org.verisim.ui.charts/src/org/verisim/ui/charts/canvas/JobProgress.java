package org.verisim.ui.charts.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;

/** Shows a task's stages on a job's monitor, and keeps its warnings. */
public final class JobProgress implements Progress {
  private final IProgressMonitor monitor;
  private final List<String> warnings = new ArrayList<>();

  public JobProgress(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void begin(String stage, long totalWork) {
    monitor.subTask(stage);
  }

  @Override
  public synchronized void report(Diagnostic diagnostic) {
    if (diagnostic.severity() != Diagnostic.Severity.NOTE) {
      warnings.add(FailureText.line(diagnostic));
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
