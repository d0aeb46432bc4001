package org.verisim.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/**
 * Writes a file whole or not at all: into a hidden sibling, which is then moved into place. It asks
 * nobody, so it is for files in a work area and for those that a user has agreed to replace.
 */
public final class AtomicFile {
  /** What goes into a file. The stream is buffered, and closed by the caller. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    /** Text as UTF-8. */
    static Content of(String text) {
      return out -> out.write(text.getBytes(UTF_8));
    }
  }

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void writeText(Path file, String text) {
    write(file, Content.of(text));
  }

  /**
   * Creates the file's folder if need be, and replaces the file.
   *
   * @throws InputException if the disk is full or the place cannot be written to
   */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new InputException(Location.of(file), "this is a folder; name a file to write");
    }
    createFolder(file.resolveSibling(""));
    // Files.createTempFile would make a file that only its owner may read.
    Path draft =
        file.resolveSibling(
            ".verisim-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw unwritable(file, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(file, new IOException(failure.getMessage(), failure));
    } finally {
      discard(draft);
    }
  }

  private static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException failure) {
      throw new InputException(
          Location.of(folder), "cannot create this folder: " + FileFailures.explain(failure));
    }
  }

  private static InputException unwritable(Path file, IOException failure) {
    return new InputException(
        Location.of(file), "cannot write this file: " + FileFailures.explain(failure));
  }

  private static void discard(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException undeletable) {
      // The failure that brought us here is the one to report.
    }
  }
}
