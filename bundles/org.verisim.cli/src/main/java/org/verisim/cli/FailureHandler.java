package org.verisim.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.verisim.api.IncompleteException;
import org.verisim.api.NoModelExistsException;
import org.verisim.api.VerisimException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into words and an exit status. */
record FailureHandler(Terminal terminal, boolean json) {
  int usage(ParameterException error) {
    String text = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException unknown) {
      if (!error.getCommandLine().getSubcommands().isEmpty() && !unknown.isUnknownOption()) {
        text = "Unknown command: '" + unknown.getUnmatched().get(0) + "'";
      }
      List<String> near = unknown.getSuggestions();
      text += near.isEmpty() ? "" : "; did you mean '" + String.join("' or '", near) + "'?";
    }
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    terminal.tell(command + ": " + text);
    terminal.tell("'" + command + " --help' shows the options and an example.");
    return finish(ExitCode.BAD_INPUT, JsonOutput.error(text));
  }

  int report(Throwable failure) {
    if (failure instanceof VerisimException refusal) {
      if (refusal instanceof NoModelExistsException) {
        terminal.tell("No model exists:");
      }
      refusal.messages().forEach(message -> terminal.tell(message.toString()));
      return finish(status(refusal), JsonOutput.messages(refusal.messages()));
    }
    if (failure instanceof OutOfMemoryError) {
      String text = "the memory ran out; give Java more, such as JAVA_OPTS=-Xmx8g";
      terminal.tell(text);
      return finish(ExitCode.INCOMPLETE, JsonOutput.error(text));
    }
    String text = "this is a bug in Verisim: " + failure;
    terminal.tell(text);
    if (Boolean.getBoolean("verisim.trace")) {
      failure.printStackTrace(terminal.err());
    } else {
      terminal.tell("Please report it, with the output under JAVA_OPTS=-Dverisim.trace=true.");
    }
    return finish(ExitCode.BUG, JsonOutput.error(text));
  }

  private int status(VerisimException refusal) {
    if (refusal instanceof IncompleteException) {
      return terminal.incompleteStatus();
    }
    return refusal instanceof NoModelExistsException ? ExitCode.UNSATISFIABLE : ExitCode.BAD_INPUT;
  }

  private int finish(int status, JsonArray messages) {
    if (json) {
      terminal.print(JsonOutput.envelope(status, new JsonObject(), messages));
    }
    return status;
  }
}
