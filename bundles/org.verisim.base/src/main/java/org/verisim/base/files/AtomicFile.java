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
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.verisim.base.CancelledException;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/**
 * Writes a file whole or not at all: into a hidden sibling, which is then moved into place. A
 * failure or Ctrl-C removes the sibling and leaves any earlier file as it was.
 */
public final class AtomicFile {
  /** What goes into a file. The stream is buffered, and closed by the caller. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static final Duration GRACE = Duration.ofSeconds(2);

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardAll, "verisim-files"));
    } catch (IllegalStateException alreadyExiting) {
      // Whoever writes during the exit is holding it up, and cleans up by itself.
    }
  }

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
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
    draft(file, content).commit(file);
  }

  /** Like {@link #write}, but leaves it for later whether the file appears, and by what name. */
  public static Draft draft(Path file, Content content) {
    if (file.getParent() != null) {
      createFolder(file.getParent());
    }
    // Files.createTempFile would make a file that only its owner may read.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".verisim-" + unique + ".tmp");
    boolean written = false;
    try {
      try (OutputStream out = new BufferedOutputStream(begin(draft), 1 << 16)) {
        content.writeTo(out);
      }
      written = true;
      return new Draft(draft);
    } catch (IOException failure) {
      throw unwritable(file, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(file, new IOException(failure.getMessage(), failure));
    } finally {
      if (!written) {
        discard(draft);
      }
    }
  }

  /** Makes a draft of a whole, hidden file that another process has written. */
  public static synchronized Draft adopt(Path hidden) {
    UNFINISHED.add(hidden);
    return new Draft(hidden);
  }

  /** A whole file that is still hidden. */
  public static final class Draft {
    private final Path hidden;

    private Draft(Path hidden) {
      this.hidden = hidden;
    }

    /** Gives it a name in the same folder, replacing any file of that name. */
    public void commit(Path file) {
      try {
        AtomicFile.commit(hidden, file);
      } catch (IOException failure) {
        throw unwritable(file, failure);
      } finally {
        discard();
      }
    }

    public void discard() {
      AtomicFile.discard(hidden);
    }
  }

  /** Creates a folder and its parents, unless they exist. */
  public static void createFolder(Path folder) {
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

  private static synchronized OutputStream begin(Path draft) throws IOException {
    UNFINISHED.add(draft);
    return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
  }

  private static synchronized void commit(Path draft, Path file) throws IOException {
    if (!UNFINISHED.contains(draft)) {
      throw new CancelledException();
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    UNFINISHED.remove(draft);
  }

  private static synchronized void discard(Path draft) {
    if (UNFINISHED.remove(draft)) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException undeletable) {
        // The failure that brought us here is the one to report.
      }
    }
  }

  /** Gives the writers a moment to finish, as another exit hook may be waiting for them. */
  private static synchronized void discardAll() {
    long deadline = System.nanoTime() + GRACE.toNanos();
    try {
      while (!UNFINISHED.isEmpty() && System.nanoTime() - deadline < 0) {
        AtomicFile.class.wait(20);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    Set.copyOf(UNFINISHED).forEach(AtomicFile::discard);
  }
}
