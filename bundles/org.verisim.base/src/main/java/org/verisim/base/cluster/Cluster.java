package org.verisim.base.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;

/** Processes that run tasks for us. They see our files under the same absolute paths. */
public interface Cluster extends AutoCloseable {
  /** How many tasks to keep under way, each from a thread of its own. */
  int slots();

  /**
   * Sends a job out. Running one of the returned tasks waits for a worker to do it, passes on its
   * messages, and throws what it threw, or a {@link ClusterException}.
   *
   * @param witness something that this run made in the output folder; a worker must see it too
   */
  <R extends Serializable> ClusterJob.Tasks<R> share(ClusterJob<R> job, Path witness);

  /** Stops the tasks that still run, and waits a moment for them to end. */
  @Override
  void close();

  /** The service that the Spark module provides. */
  interface Connector {
    Cluster connect(@Nullable String master, int threads, Progress progress);
  }

  /**
   * Connects to Spark.
   *
   * @param master null for that of {@code spark-submit}, or else so many threads of this process
   */
  static Cluster connect(@Nullable String master, int threads, Progress progress) {
    return ServiceLoader.load(Connector.class, Cluster.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Location.NOWHERE,
                    "the Spark engine is not on the class path; start Verisim with its 'verisim'"
                        + " launcher or with spark-submit, or add the module org.verisim.spark"))
        .connect(master, threads, progress);
  }
}
