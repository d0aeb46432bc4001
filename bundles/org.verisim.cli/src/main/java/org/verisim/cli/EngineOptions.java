package org.verisim.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where the work is done. */
final class EngineOptions {
  enum Kind {
    LOCAL,
    SPARK
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--engine",
      paramLabel = "local|spark",
      order = 810,
      description = "Work on this machine, or on Apache Spark (default: local). Same files.")
  private @Nullable Kind kind;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 811,
      description = "Spark's master, such as spark://HOST:7077 (default: this machine).")
  private @Nullable String master;

  /** Empty if nothing asks for one. */
  Optional<Engine> engine() {
    // The Spark module's main class sets the property, so that spark-submit needs no option.
    if (kind == Kind.SPARK
        || (kind == null && "spark".equals(System.getProperty("verisim.engine")))) {
      return Optional.of(master == null ? Engine.spark() : Engine.spark(master));
    }
    if (master != null) {
      throw new ParameterException(command.commandLine(), "--master needs --engine spark");
    }
    return kind == null ? Optional.empty() : Optional.of(Engine.local());
  }
}
