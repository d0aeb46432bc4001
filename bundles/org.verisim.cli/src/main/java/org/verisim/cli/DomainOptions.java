package org.verisim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.verisim.api.Domain;
import picocli.CommandLine.Option;

/** The options that go with a metamodel. */
final class DomainOptions {
  @Option(
      names = "--constraints",
      paramLabel = "F.vql",
      order = 2,
      description = "A file whose @Constraint patterns must have no match. Repeatable.")
  private List<Path> constraints = new ArrayList<>();

  Domain load(List<Path> metamodels, LimitOptions limits, TerminalMonitor monitor) {
    Domain.Builder builder = Domain.builder().monitor(monitor);
    metamodels.forEach(builder::metamodel);
    constraints.forEach(builder::constraints);
    limits.timeLeft(monitor).ifPresent(builder::timeout);
    return builder.load();
  }
}
