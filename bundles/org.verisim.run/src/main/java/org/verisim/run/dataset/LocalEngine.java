package org.verisim.run.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.RelayedProgress;
import org.verisim.dataset.engine.PartEngine;
import org.verisim.dataset.engine.PartResult;
import org.verisim.dataset.engine.PartWriter;
import org.verisim.run.threads.BackgroundResult;

/**
 * Writes parts on threads of this process. A failure stops the others, and all have ended on
 * return.
 */
public record LocalEngine(int threads) implements PartEngine {
  @Override
  public List<PartResult> run(PartWriter writer, Progress progress) {
    return each(
        writer.parts().size(), threads, progress, (part, own) -> List.of(writer.write(part, own)));
  }

  /** Calls for each number of a task on one of so many threads. */
  static List<PartResult> each(
      int tasks,
      int threads,
      Progress progress,
      BiFunction<Integer, Progress, List<PartResult>> write) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Progress shared =
        new RelayedProgress(progress) {
          @Override
          public boolean isCancelled() {
            return failure.get() != null || super.isCancelled();
          }
        };
    Supplier<List<PartResult>> work =
        () -> {
          List<PartResult> results = new ArrayList<>();
          try {
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
              results.addAll(write.apply(task, shared));
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
          }
          return results;
        };
    List<BackgroundResult<List<PartResult>>> workers =
        Stream.generate(() -> BackgroundResult.start("dataset", work))
            .limit(Math.min(threads, tasks))
            .toList();
    List<PartResult> results = workers.stream().flatMap(worker -> worker.join().stream()).toList();
    if (failure.get() instanceof Error error) {
      throw error;
    } else if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    return results;
  }
}
