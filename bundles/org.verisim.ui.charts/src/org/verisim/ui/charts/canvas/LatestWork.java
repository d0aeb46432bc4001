package org.verisim.ui.charts.canvas;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;

/**
 * Background work of which only the latest counts: starting anew cancels what is running, and a
 * result reaches the UI thread only if it is still wanted. Used on the UI thread.
 */
public final class LatestWork {
  private final String name;
  private final Widget owner;
  private final Consumer<String> onFailure;
  private @Nullable Job current;

  /** The work ends with its owner. A failure is passed on in words for the user. */
  public LatestWork(String name, Widget owner, Consumer<String> onFailure) {
    this.name = name;
    this.owner = owner;
    this.onFailure = onFailure;
    owner.addDisposeListener(event -> cancel());
  }

  /** The delay lets a burst of requests, as from resizing, collapse into its last. */
  public <T> void start(long delayMillis, Function<Progress, T> work, Consumer<T> onResult) {
    cancel();
    Display display = owner.getDisplay();
    Job[] job = new Job[1];
    job[0] =
        Job.createSystem(
            name,
            (IProgressMonitor monitor) -> {
              Runnable outcome = attempt(work, onResult, monitor);
              if (!display.isDisposed()) {
                display.asyncExec(() -> deliver(job[0], outcome));
              }
            });
    current = job[0];
    job[0].schedule(delayMillis);
  }

  public void cancel() {
    Job running = current;
    current = null;
    if (running != null) {
      running.cancel();
    }
  }

  public boolean isBusy() {
    return current != null;
  }

  private <T> Runnable attempt(
      Function<Progress, T> work, Consumer<T> onResult, IProgressMonitor monitor) {
    try {
      T result = work.apply(new JobProgress(monitor));
      return () -> onResult.accept(result);
    } catch (CancelledException cancelled) {
      return () -> {};
    } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
      String explanation = FailureText.explain(failure);
      return () -> onFailure.accept(explanation);
    }
  }

  private void deliver(Job job, Runnable outcome) {
    if (job == current && !owner.isDisposed()) {
      current = null;
      outcome.run();
    }
  }
}
