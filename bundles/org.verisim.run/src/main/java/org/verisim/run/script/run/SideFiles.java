package org.verisim.run.script.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.run.output.FileSignature;

/**
 * Writes the files beside the models. One that is the user's, or cannot be written, costs a
 * warning.
 */
record SideFiles(Progress progress) {
  static final FileSignature TEXT = new FileSignature("# ", "");

  void write(Path file, String text, FileSignature signature) {
    write(file, signature.sign(out -> out.write(text.getBytes(UTF_8))), signature::isOn);
  }

  void write(Path file, AtomicFile.Content content, Predicate<Path> isOurs) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs.test(file)) {
      progress.report(
          Diagnostic.warning(
              Location.of(file),
              "left as it is, since Verisim did not write it or it was edited; move it to get a new one"));
      return;
    }
    try {
      AtomicFile.write(file, content);
    } catch (InputException unwritable) {
      unwritable
          .diagnostics()
          .forEach(cause -> progress.report(Diagnostic.warning(cause.location(), cause.message())));
    }
  }

  /** Removes an earlier run's file that would pass for one of this run. */
  void removeStale(Path file, FileSignature signature) {
    try {
      if (signature.isOn(file)) {
        Files.delete(file);
      }
    } catch (IOException undeletable) {
      progress.report(Diagnostic.warning(Location.of(file), "left from an earlier run; delete it"));
    }
  }
}
