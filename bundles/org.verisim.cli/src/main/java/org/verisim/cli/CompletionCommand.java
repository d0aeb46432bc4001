package org.verisim.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code verisim completion}. */
@Command(
    name = CompletionCommand.NAME,
    description = "Print a script that completes commands and options in Bash and Zsh.",
    footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  source <(verisim completion)"})
final class CompletionCommand extends Subcommand {
  static final String NAME = "completion";

  /** Picocli offers an enum's constants as Java spells them. */
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=)\\([^)]*\\)");

  @Spec private CommandSpec command;

  @Override
  Result run(TerminalMonitor monitor) {
    String script =
        CHOICES
            .matcher(AutoComplete.bash("verisim", command.root().commandLine()))
            .replaceAll(
                names ->
                    Matcher.quoteReplacement(
                        names.group().toLowerCase(Locale.ROOT).replace('_', '-')));
    JsonObject json = new JsonObject();
    json.addProperty("script", script);
    return new Result(ExitCode.DONE, script.lines().toList(), List.of(), () -> json);
  }
}
