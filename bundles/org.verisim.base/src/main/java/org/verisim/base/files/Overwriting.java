package org.verisim.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/** Keeps an output from replacing a file of the user's. */
public final class Overwriting {
  private Overwriting() {}

  /** Whether the file is one of those that the run reads, under any name. */
  public static boolean isInput(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          return true;
        }
      }
      return false;
    } catch (IOException gone) {
      return false;
    }
  }

  /** The error for a file that is in the way of an output. */
  public static InputException refusal(Path file, List<Path> inputs) {
    String why =
        isInput(file, inputs)
            ? "this run reads it"
            : "Verisim did not write it, or it has been edited since";
    return new InputException(
        Location.of(file),
        "will not overwrite this file: " + why + "; move it, or choose another output folder");
  }
}
