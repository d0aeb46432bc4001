package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import org.verisim.base.TimeLimit;
import org.verisim.run.check.FileCheck;
import org.verisim.run.domain.LoadedDomain;

/** Collects options, then checks model files. Get one from {@link Domain#checker()}. */
public final class Checker extends Call<Checker> {
  private final LoadedDomain domain;

  Checker(LoadedDomain domain) {
    this.domain = domain;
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
