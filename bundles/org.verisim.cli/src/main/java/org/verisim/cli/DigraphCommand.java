package org.verisim.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code verisim digraph}, which only holds its four commands. */
@Command(
    name = "digraph",
    synopsisSubcommandLabel = "COMMAND",
    description = "Generate, evolve, fit and compare plain directed graphs.",
    subcommands = {
      DigraphGenerateCommand.class,
      DigraphEvolveCommand.class,
      DigraphFitCommand.class,
      DigraphCompareCommand.class
    },
    footer = {
      "",
      "Example:",
      "  verisim digraph generate --like deps.txt --model match --count 10 --out graphs",
      "",
      "'verisim digraph COMMAND --help' describes a command."
    })
final class DigraphCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
