package org.verisim.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.verisim.ide.lsp.LspServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serve .vql and .vsconfig editing over the Language Server Protocol.",
    footer = {"", "Example, as the server command in an editor's settings:", "  verisim lsp"})
final class LspCommand extends Subcommand {
  /** The protocol's status for a session that ends without a shutdown request. */
  private static final int ABANDONED = 1;

  @Option(names = "--stdio", description = "Talk on stdin and stdout, as it does anyway.")
  boolean stdio;

  @Override
  Result run(TerminalMonitor monitor) {
    int status = LspServer.serve(System.in, System.out) ? ExitCode.DONE : ABANDONED;
    return new Result(status, List.of(), List.of(), JsonObject::new);
  }
}
