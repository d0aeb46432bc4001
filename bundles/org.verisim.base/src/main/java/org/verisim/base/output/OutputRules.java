package org.verisim.base.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/**
 * What a run may replace besides its own earlier files.
 *
 * @param inputs the files that it reads, which stay whoever wrote them
 * @param overwrite whether any other file that is in the way may be replaced
 */
public record OutputRules(List<Path> inputs, boolean overwrite) {

  public OutputRules {
    inputs = List.copyOf(inputs);
  }

  /** Whether the run reads the file, under any name. */
  public boolean isInput(Path file) {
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

  static InputException namedTwice(Path file) {
    return new InputException(
        Location.of(file),
        "two outputs of this run would be this one file; name another for one of them");
  }

  /** The error for something that is in the way of an output. */
  InputException refusal(Path file) {
    String why;
    if (isInput(file)) {
      why = "will not overwrite this file: this run reads it; choose another place for the output";
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      why = "this is a folder or a device, where a file must go; move it, or choose another place";
    } else {
      why =
          "will not overwrite this file: Verisim has no record of writing it, or it has been edited since; move it, choose another place, or allow it with --overwrite";
    }
    return new InputException(Location.of(file), why);
  }
}
