package org.verisim.base.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;

/**
 * One run's claim on a single file, such as a report. It is an {@link OwnedFolder} with a lock and
 * a ledger for that name alone, so that other runs can write beside it.
 *
 * <p>Versions without ledgers kept no record of such files. So one that no ledger lists counts as
 * ours if it holds exactly the bytes to be written, which is only known at the commit.
 */
public final class OwnedFile implements AutoCloseable {
  private static final int HEAD_BYTES = 4096;

  private final Path file;
  private final String name;
  private final OwnedFolder folder;

  private OwnedFile(Path file, OutputRules rules) {
    this.file = file;
    name = String.valueOf(file.getFileName());
    // Names that differ in case may be one file, so they share a lock.
    long lock =
        1L << Integer.SIZE | Integer.toUnsignedLong(name.toLowerCase(Locale.ROOT).hashCode());
    folder = OwnedFolder.claim(file.resolveSibling(""), lock, "files/" + name, rules, file);
    WorkArea.clearDead(folder.path(), false);
  }

  /**
   * Locks a file's name, and refuses at once a file that cannot turn out to be ours.
   *
   * @param couldBeEqual false if a file that begins so differs from whatever this run writes; it
   *     only spares the user a wait, and never makes a file ours
   */
  public static OwnedFile claim(
      Path file, OutputRules rules, Predicate<Path> couldBeEqual, Progress progress) {
    if (Files.exists(file) && (!Files.isRegularFile(file) || rules.isInput(file))) {
      throw rules.refusal(file);
    }
    OwnedFile owned = new OwnedFile(file, rules);
    try {
      if (!owned.folder.isReplaceable(owned.name, progress) && !couldBeEqual.test(file)) {
        throw rules.refusal(file);
      }
      return owned;
    } catch (RuntimeException refusal) {
      owned.close();
      throw refusal;
    }
  }

  /** The test of whether a file has an ASCII text within its first few kilobytes. */
  public static Predicate<Path> mentions(String text) {
    return file -> {
      try (InputStream in = Files.newInputStream(file)) {
        return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains(text);
      } catch (IOException unreadable) {
        return false;
      }
    };
  }

  public Path path() {
    return file;
  }

  /** Adds a way to know this file that needs no ledger, such as its signature. */
  public void recognise(Predicate<Path> isUnedited) {
    folder.recognise((unused, progress) -> isUnedited.test(file));
  }

  /** Writes the content out of sight, and refuses if it could not be committed. */
  public void stage(AtomicFile.Content content, Progress progress) {
    folder.put(name, folder.stage(name, content, progress));
    folder.verify();
  }

  /** Stages text as UTF-8. */
  public void stageText(String text, Progress progress) {
    stage(AtomicFile.Content.of(text), progress);
  }

  /** Adds inputs that were not known at the claim, and refuses if this is one of them. */
  void protect(List<Path> inputs) {
    folder.protect(inputs);
    if (folder.isInput(name)) {
      folder.requireReplaceable(name, Progress.NONE);
    }
  }

  public void commit() {
    folder.commit();
  }

  @Override
  public void close() {
    folder.close();
  }
}
