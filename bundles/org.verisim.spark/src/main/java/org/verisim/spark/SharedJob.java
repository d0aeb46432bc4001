package org.verisim.spark;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.ClusterException;
import org.verisim.base.cluster.ClusterJob;

/**
 * The driver's side of a job. Each task is a Spark job of its own, so that its caller schedules,
 * orders and cancels tasks just as it does on threads.
 *
 * @param loader that of the job's class, which the summaries are read with
 */
record SharedJob<R>(JavaSparkContext spark, ExecutorTask task, ClassLoader loader)
    implements ClusterJob.Tasks<R> {
  private static final int POLL_MILLIS = 50;

  /** A task that knows the deadline ends by itself, and what it reached is worth a wait. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  @Override
  @SuppressWarnings("unchecked") // The summary is what this job's own task returned.
  public R run(long number, Progress progress) {
    progress.checkCancelled();
    Object reply = SerializedBytes.read(submit(number, progress), loader);
    if (reply instanceof TaskReply.Done done) {
      done.notes().forEach(progress::report);
      progress.worked(done.work());
      return (R) done.summary();
    }
    if (reply instanceof TaskReply.Refused refused) {
      throw new InputException(refused.errors());
    }
    if (reply instanceof TaskReply.OutOfMemory) {
      if (!spark.isLocal()) {
        progress.report(
            Diagnostic.note(
                Location.NOWHERE, "a Spark worker ran out of memory; raise spark.executor.memory"));
      }
      throw new OutOfMemoryError("in a Spark task");
    }
    throw new CancelledException();
  }

  private byte[] submit(long number, Progress progress) {
    try {
      return await(spark.parallelize(List.of(number), 1).map(task).collectAsync(), progress).get(0);
    } catch (ExecutionException | IllegalStateException failure) {
      // On Ctrl-C, Spark stops before we do.
      progress.checkCancelled();
      throw explain(failure);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }

  private static <T> T await(Future<T> result, Progress progress)
      throws ExecutionException, InterruptedException {
    try {
      for (long patience = GRACE.toMillis(); patience > 0; ) {
        try {
          return result.get(POLL_MILLIS, MILLISECONDS);
        } catch (TimeoutException notYet) {
          patience -= progress.isCancelled() ? POLL_MILLIS : 0;
        }
      }
      throw new CancelledException();
    } finally {
      result.cancel(true);
    }
  }

  /** What a task threw on every try is a bug of ours; anything else is the cluster's failure. */
  private static RuntimeException explain(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
      if (root instanceof ExecutorTask.Crash crash) {
        return new IllegalStateException(crash.getMessage(), crash);
      }
    }
    return new ClusterException(
        "Spark could not finish the work: "
            + SparkConnector.firstLine(root)
            + "; see the cluster's logs, and run the command again",
        failure);
  }
}
