package org.verisim.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.check.FileCheck;
import org.verisim.api.internal.domain.LoadedDomain;
import org.verisim.api.internal.series.SeriesOptions;
import org.verisim.api.internal.series.TimeLimit;

/** Collects options, then checks model files. Get one from {@link Domain#checker()}. */
public final class Checker {
  private final LoadedDomain domain;
  private int threads = SeriesOptions.defaultThreads();
  private @Nullable Duration timeout;
  private Monitor monitor = new Monitor();

  Checker(LoadedDomain domain) {
    this.domain = domain;
  }

  /** Sets how many files are checked at once. The default is the number of processors. */
  public Checker threads(int number) {
    threads = Calls.threads(number);
    return this;
  }

  /** Stops after this long. By default there is no limit. */
  public Checker timeout(Duration limit) {
    timeout = Calls.timeout(limit);
    return this;
  }

  /** Sets who follows the check and may cancel it. */
  public Checker monitor(Monitor listener) {
    monitor = Objects.requireNonNull(listener);
    return this;
  }

  /**
   * Checks each file, and the models at any depth in each folder.
   *
   * @throws InvalidInputException if a path leads nowhere, or a folder holds no model
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public List<CheckedModel> check(List<Path> filesOrFolders) {
    return Calls.run(
        monitor,
        progress ->
            new FileCheck(domain)
                .run(filesOrFolders, threads, new TimeLimit(progress, timeout)).stream()
                    .map(CheckedModel::new)
                    .toList());
  }
}
