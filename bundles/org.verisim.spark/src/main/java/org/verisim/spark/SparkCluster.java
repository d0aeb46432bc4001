package org.verisim.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.spark.SparkExecutorInfo;
import org.apache.spark.api.java.JavaSparkContext;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.base.cluster.ClusterException;
import org.verisim.base.cluster.ClusterJob;

/**
 * A running Spark context.
 *
 * @param owned false if the caller's application started it, and so will stop it
 */
record SparkCluster(JavaSparkContext spark, boolean owned) implements Cluster {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final int TICKS_TO_SETTLE = 10;
  private static final int TICKS_TO_NOTE = 150;
  private static final int TICKS_TO_END = 30;

  /** Twice the cores, so that a core that is done finds its next task waiting. */
  @Override
  public int slots() {
    return 2 * spark.defaultParallelism();
  }

  @Override
  public <R extends Serializable> ClusterJob.Tasks<R> share(ClusterJob<R> job, Path witness) {
    ExecutorTask task = new ExecutorTask(spark.broadcast(SerializedBytes.of(job)), witness);
    return new SharedJob<>(spark, task, job.getClass().getClassLoader());
  }

  /** Waits until executors have stopped joining, as their cores decide the number of slots. */
  void awaitExecutors(Progress progress) {
    // With dynamic allocation, executors come only once there are tasks.
    if (spark.isLocal() || spark.getConf().getBoolean("spark.dynamicAllocation.enabled", false)) {
      return;
    }
    progress.begin("Waiting for Spark's executors", 0);
    long known = 0;
    for (int tick = 0, unchanged = 0; known == 0 || unchanged < TICKS_TO_SETTLE; tick++) {
      progress.checkCancelled();
      if (spark.sc().isStopped()) {
        throw new ClusterException(
            "Spark stopped before any executor started; see the logs of its master and workers",
            new IllegalStateException(spark.master()));
      }
      if (tick == TICKS_TO_NOTE && known == 0) {
        progress.report(
            Diagnostic.note(
                Location.NOWHERE,
                "still waiting for an executor; check that the cluster has free cores and memory"));
      }
      LockSupport.parkNanos(TICK.toNanos());
      // The driver is listed too.
      long now = Math.max(0, executors().count() - 1);
      unchanged = now == known ? unchanged + 1 : 0;
      known = now;
    }
  }

  @Override
  public void close() {
    if (owned) {
      for (int tick = 0; tick < TICKS_TO_END && isBusy(); tick++) {
        LockSupport.parkNanos(TICK.toNanos());
      }
      spark.stop();
    }
  }

  private boolean isBusy() {
    return !spark.sc().isStopped() && executors().anyMatch(one -> one.numRunningTasks() > 0);
  }

  private Stream<SparkExecutorInfo> executors() {
    return Stream.of(spark.sc().statusTracker().getExecutorInfos());
  }
}
