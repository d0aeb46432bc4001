package org.verisim.cli;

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

  // The Spark module's main class sets the property, so that spark-submit needs no option.
  @Option(
      names = "--engine",
      paramLabel = "local|spark",
      order = 810,
      defaultValue = "${sys:verisim.engine:-local}",
      description = "Work on this machine, or on Apache Spark (default: local). Same files.")
  private Kind kind;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 811,
      description = "Spark's master, such as spark://HOST:7077 (default: this machine).")
  private @Nullable String master;

  Engine engine() {
    if (kind == Kind.SPARK) {
      return master == null ? Engine.spark() : Engine.spark(master);
    }
    if (master != null) {
      throw new ParameterException(command.commandLine(), "--master needs --engine spark");
    }
    return Engine.local();
  }
}
