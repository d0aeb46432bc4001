package org.verisim.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: their common options, and printing a result as text or as JSON. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand {
  @Option(names = "--json", order = 900, description = "Print one JSON object on stdout.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = 901,
      description = "Show no progress, notes or summary.")
  private boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 902,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /**
   * How a command ended.
   *
   * @param output the lines for stdout, unless JSON is asked for
   * @param summary the closing lines for stderr
   * @param json the members of the JSON object
   */
  record Result(int status, List<String> output, List<String> summary, Supplier<JsonObject> json) {}

  /** Does the work. Failures are thrown, as the API throws them. */
  abstract Result run(TerminalMonitor monitor);

  /** A text, such as a template, that is printed as it is in place of any work. */
  Optional<String> document(boolean json) {
    return Optional.empty();
  }

  final int execute(Terminal terminal) {
    Optional<String> document = document(json);
    if (document.isPresent()) {
      terminal.print(document.get());
      return ExitCode.DONE;
    }
    TerminalMonitor monitor = new TerminalMonitor(terminal, quiet);
    Result result = run(monitor);
    int status =
        result.status() == ExitCode.INCOMPLETE ? terminal.incompleteStatus() : result.status();
    if (json) {
      terminal.print(
          JsonOutput.envelope(
              status, result.json().get(), JsonOutput.messages(monitor.messages())));
    } else {
      result.output().forEach(terminal::print);
    }
    if (!quiet) {
      result.summary().forEach(terminal::tell);
    }
    return status;
  }
}
