package org.verisim.api.internal.dataset;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.base.cluster.Job;
import org.verisim.dataset.engine.DatasetFolder;
import org.verisim.dataset.engine.Engine;
import org.verisim.dataset.engine.PartResult;
import org.verisim.dataset.engine.PartWriter;

/**
 * Has a cluster's workers write each part, and then the side files. The plan goes out, and a size
 * and a checksum for each file come back. A part's file has one name and one content, and appears
 * whole, so a task that runs twice duplicates no row.
 */
public final class ClusterEngine implements Engine, AutoCloseable {
  /** The task that writes the side files; any other is the index of a part. */
  private static final long SIDE_FILES = -1;

  private final Function<Progress, Cluster> connector;
  private @Nullable Cluster cluster;
  private Job.@Nullable Tasks<Serializable> tasks;

  public ClusterEngine(Function<Progress, Cluster> connector) {
    this.connector = connector;
  }

  @Override
  public void start(Progress progress) {
    cluster = connector.apply(progress);
  }

  @Override
  public List<PartResult> run(PartWriter writer, Progress progress) {
    Cluster workers = Objects.requireNonNull(cluster);
    Job.Tasks<Serializable> shared =
        workers.share(
            new Parts(writer.job()), Path.of(writer.job().folder(), DatasetFolder.MARKER));
    tasks = shared;
    return LocalEngine.each(
        writer.parts().size(),
        workers.slots(),
        progress,
        (index, own) -> {
          try {
            return (PartResult) shared.run(index, own);
          } catch (InputException refusal) {
            // A worker knows the plan only as JSON. Here the same fault names the user's own line.
            writer.write(index, own.silent());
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

  private record Parts(org.verisim.dataset.engine.Job job) implements Job<Serializable> {
    @Override
    public Tasks<Serializable> prepare(Progress unused) {
      PartWriter writer = DatasetTask.open(job);
      return (task, progress) ->
          task == SIDE_FILES
              ? new SideFiles(writer.writeSideFiles())
              : writer.write(Math.toIntExact(task), progress);
    }
  }
}
