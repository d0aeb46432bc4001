package org.verisim.ontology.owl;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;

/**
 * Runs a call into the OWL libraries, which heed no cancelling, on a thread that can be given up.
 */
final class OwlThread {
  private static final long POLL_MILLIS = 20;

  private OwlThread() {}

  /**
   * Throws a {@link CancelledException} once the progress is cancelled, and leaves the call to end
   * by itself.
   */
  static <T> T await(Callable<T> call, Progress progress) throws ExecutionException {
    FutureTask<T> task = new FutureTask<>(call);
    Thread thread = new Thread(task, "verisim-owl");
    thread.setDaemon(true);
    // The OWL API finds its services through this loader.
    thread.setContextClassLoader(OwlThread.class.getClassLoader());
    thread.start();
    while (true) {
      progress.checkCancelled();
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        // Look at the progress again.
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancelledException();
      }
    }
  }
}
