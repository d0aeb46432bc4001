package org.verisim.spark;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.ClusterJob;

/** What an executor does with the number of a task. Unforeseen failures are Spark's to retry. */
final class ExecutorTask implements Function<Long, byte[]> {
  private static final long serialVersionUID = 1L;

  /** By the identity of a broadcast's bytes, which Spark keeps until the job is over. */
  private static final Map<Object, ClusterJob.Tasks<?>> PREPARED = new WeakHashMap<>();

  private final Broadcast<byte[]> job;
  private final String witness;

  ExecutorTask(Broadcast<byte[]> job, Path witness) {
    this.job = job;
    this.witness = witness.toAbsolutePath().toString();
  }

  @Override
  public byte[] call(Long number) {
    Thread thread = Thread.currentThread();
    ClassLoader sparks = thread.getContextClassLoader();
    thread.setContextClassLoader(ProductLoader.INSTANCE);
    try {
      return SerializedBytes.of(reply(number));
    } finally {
      thread.setContextClassLoader(sparks);
    }
  }

  private TaskReply reply(long number) {
    Recorder progress =
        new Recorder(TaskContext.get(), new ConcurrentLinkedQueue<>(), new LongAdder());
    try {
      if (!Files.exists(Path.of(witness))) {
        throw new InputException(
            Location.NOWHERE,
            "a Spark worker does not see the output folder; choose one on a file system that every"
                + " machine mounts at the same path");
      }
      Serializable summary =
          (Serializable) prepared(job.value(), progress.silent()).run(number, progress);
      return new TaskReply.Done(summary, List.copyOf(progress.notes()), progress.work().sum());
    } catch (InputException e) {
      return new TaskReply.Refused(e.diagnostics());
    } catch (CancelledException e) {
      return new TaskReply.Cancelled();
    } catch (OutOfMemoryError e) {
      return new TaskReply.OutOfMemory();
    } catch (RuntimeException | StackOverflowError e) {
      throw new Crash(e);
    }
  }

  /** Marks a failure as ours. It holds text only, as the driver's Spark cannot load our classes. */
  static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Crash(Throwable failure) {
      super(failure.toString());
      setStackTrace(failure.getStackTrace());
    }
  }

  private static ClusterJob.Tasks<?> prepared(byte[] job, Progress progress) {
    synchronized (PREPARED) {
      return PREPARED.computeIfAbsent(
          job,
          unused ->
              ((ClusterJob<?>) SerializedBytes.read(job, ProductLoader.INSTANCE))
                  .prepare(progress));
    }
  }

  private record Recorder(TaskContext task, Queue<Diagnostic> notes, LongAdder work)
      implements Progress {
    @Override
    public void worked(long units) {
      work.add(units);
    }

    @Override
    public void report(Diagnostic diagnostic) {
      notes.add(diagnostic);
    }

    @Override
    public boolean isCancelled() {
      return task.isInterrupted();
    }
  }
}
