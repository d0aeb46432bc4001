package org.verisim.cli;

import org.verisim.api.Call;
import picocli.CommandLine.Option;

/** The option of every command that writes files. */
final class OverwriteOption {
  @Option(
      names = "--overwrite",
      order = 790,
      description = "Replace files in the way even if Verisim did not write them. Never an input.")
  private boolean overwrite;

  void applyTo(Call<?> call) {
    call.overwrite(overwrite);
  }
}
