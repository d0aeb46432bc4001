package org.verisim.ui.charts.compare;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.realism.compare.SetComparison;
import org.verisim.ui.charts.canvas.FailureText;
import org.verisim.ui.charts.canvas.JobProgress;
import org.verisim.ui.charts.canvas.WorkspaceChanges;

/**
 * The comparison that the views show. It is computed by a job, again whenever its files change, and
 * kept only while a view is open. Used on the UI thread.
 */
final class CurrentComparison {
  static final CurrentComparison SHARED = new CurrentComparison();

  /** Lets a burst of changes end first. */
  private static final int REFRESH_DELAY_MILLIS = 1000;

  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final List<Consumer<ShownComparison>> views = new CopyOnWriteArrayList<>();
  private final IResourceChangeListener watcher = this::workspaceChanged;
  private volatile @Nullable CompareRequest wanted;
  private Optional<Job> job = Optional.empty();
  private ShownComparison showing = ShownComparison.NOTHING;

  private CurrentComparison() {}

  void add(Consumer<ShownComparison> view) {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    views.add(view);
    view.accept(showing);
  }

  void remove(Consumer<ShownComparison> view) {
    views.remove(view);
    if (views.isEmpty()) {
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
      clear();
    }
  }

  void compare(CompareRequest request) {
    publish(new ShownComparison.Message("Comparing…", "Comparing " + request + "."));
    start(request, 0);
  }

  /** Turns to the comparison that a selected folder or model belongs to, if it has one. */
  void follow(IResource selected) {
    CompareRequest current = wanted;
    if (current == null || !current.covers(selected)) {
      CompareRequest.recall(selected).ifPresent(this::compare);
    }
  }

  private void start(CompareRequest request, int delayMillis) {
    job.ifPresent(Job::cancel);
    wanted = request;
    Job[] next = new Job[1];
    next[0] =
        Job.create(
            "Comparing " + request,
            (IProgressMonitor monitor) -> {
              ShownComparison outcome = attempt(request, monitor);
              onUiThread(() -> finished(next[0], outcome));
            });
    job = Optional.of(next[0]);
    next[0].schedule(delayMillis);
  }

  private static ShownComparison attempt(CompareRequest request, IProgressMonitor monitor) {
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    JobProgress progress = new JobProgress(monitor);
    try {
      SetComparison comparison = request.run(progress);
      return new ShownComparison.Result(request, comparison, progress.warnings());
    } catch (CancelledException cancelled) {
      return new ShownComparison.Message(
          "The comparison was cancelled", "Choose Compare with Real Models… to start it again.");
    } catch (RuntimeException | OutOfMemoryError failure) {
      return new ShownComparison.Message(
          "The models cannot be compared", FailureText.explain(failure));
    }
  }

  private void finished(Job finished, ShownComparison outcome) {
    if (job.equals(Optional.of(finished))) {
      job = Optional.empty();
      publish(outcome);
    }
  }

  private void clear() {
    job.ifPresent(Job::cancel);
    job = Optional.empty();
    wanted = null;
    publish(ShownComparison.NOTHING);
  }

  private void publish(ShownComparison next) {
    showing = next;
    views.forEach(view -> view.accept(next));
  }

  private void workspaceChanged(IResourceChangeEvent event) {
    CompareRequest request = wanted;
    if (request != null
        && request.inputs().anyMatch(input -> WorkspaceChanges.touch(event, input))) {
      onUiThread(() -> refresh(request));
    }
  }

  private void refresh(CompareRequest request) {
    if (!request.equals(wanted)) {
      return;
    }
    if (request.inputs().allMatch(IResource::isAccessible)) {
      start(request, REFRESH_DELAY_MILLIS);
    } else {
      clear();
    }
  }

  private void onUiThread(Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(action);
    }
  }
}
