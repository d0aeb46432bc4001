package org.verisim.run.dataset;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.base.cluster.ClusterJob;
import org.verisim.dataset.engine.DatasetFolder;
import org.verisim.dataset.engine.DatasetJob;
import org.verisim.dataset.engine.PartEngine;
import org.verisim.dataset.engine.PartResult;
import org.verisim.dataset.engine.PartWriter;

/**
 * Has a cluster's workers write each part, and then the side files. The plan goes out, and a size
 * and a checksum for each file come back. A part's file has one name and one content, and appears
 * whole, so a task that runs twice duplicates no row.
 */
public final class ClusterEngine implements PartEngine, AutoCloseable {
  /** The task that writes the side files; any other is the number of a batch of parts. */
  private static final long SIDE_FILES = -1;

  /** Batches spare the driver, as long as there are enough of them to even out the load. */
  private static final int TASKS_PER_SLOT = 8;

  private static final int LARGEST_BATCH = 16;

  private final Function<Progress, Cluster> connector;
  private final UserCodeLoader userCode;
  private @Nullable Cluster cluster;
  private ClusterJob.@Nullable Tasks<Serializable> tasks;

  public ClusterEngine(Function<Progress, Cluster> connector, UserCodeLoader userCode) {
    this.userCode = userCode;
    this.connector = connector;
  }

  @Override
  public void start(Progress progress) {
    cluster = connector.apply(progress);
  }

  @Override
  public List<PartResult> run(PartWriter writer, Progress progress) {
    Cluster workers = Objects.requireNonNull(cluster);
    int parts = writer.parts().size();
    int batch = Math.max(1, Math.min(LARGEST_BATCH, parts / (TASKS_PER_SLOT * workers.slots())));
    Batches job = new Batches(writer.job(), batch, userCode);
    ClusterJob.Tasks<Serializable> shared = workers.share(job, Path.of(writer.job().folder()));
    tasks = shared;
    return LocalEngine.each(
        (parts + batch - 1) / batch,
        workers.slots(),
        progress,
        (task, own) -> {
          try {
            return ((Written) shared.run(task, own)).results();
          } catch (InputException refusal) {
            // A worker knows the plan only as JSON. Here the same fault names the user's own line.
            job.write(writer, task, own.silent());
            throw refusal;
          }
        });
  }

  @Override
  public List<DatasetFolder.Entry> writeSideFiles(PartWriter writer, Progress progress) {
    return ((SideFiles) Objects.requireNonNull(tasks).run(SIDE_FILES, progress)).entries();
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private record SideFiles(List<DatasetFolder.Entry> entries) implements Serializable {}

  private record Written(List<PartResult> results) implements Serializable {}

  /** Each task writes so many consecutive parts. */
  private record Batches(DatasetJob job, int size, UserCodeLoader userCode)
      implements ClusterJob<Serializable> {
    @Override
    public Tasks<Serializable> prepare(Progress unused) {
      PartWriter writer = DatasetRunner.open(job, userCode);
      return (task, progress) ->
          task == SIDE_FILES
              ? new SideFiles(writer.writeSideFiles(progress))
              : write(writer, Math.toIntExact(task), progress);
    }

    Written write(PartWriter writer, int task, Progress progress) {
      return new Written(
          IntStream.range(task * size, Math.min((task + 1) * size, writer.parts().size()))
              .mapToObj(index -> writer.write(index, progress))
              .toList());
    }
  }
}
