package org.verisim.base.output;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.verisim.base.files.AtomicFile;

/**
 * Moves staged files into a folder and removes others, as a redo log does in a database.
 *
 * <p>Invariant: the steps are on disk before the first is done, and each can be repeated. So the
 * next claim finishes the commit of a run that was killed in it. A step applies only to the very
 * file that was judged replaceable. Cost: a rename for each file.
 */
final class CommitJournal {
  private static final String NAME = "commit";
  private static final String HEADING = "# Verisim commit, format 1: stamp, staged file, name";
  private static final String ABSENT = "-";

  /**
   * One change to the folder.
   *
   * @param stamp that of the file which may be replaced or removed
   * @param staged the new file's path in the work area; empty for a removal
   */
  record Step(String stamp, String staged, String name) {}

  private final Path folder;
  private final Path area;

  CommitJournal(Path folder, Path area) {
    this.folder = folder;
    this.area = area;
  }

  static boolean isPendingIn(Path area) {
    return Files.exists(area.resolve(NAME));
  }

  /** Text that changes when a file is edited or replaced, and not when it is renamed. */
  static String stamp(Path file) {
    try {
      BasicFileAttributes facts =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return facts.size() + "@" + facts.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    } catch (IOException absent) {
      return ABSENT;
    }
  }

  void run(List<Step> steps) throws IOException {
    if (steps.size() > 1) {
      record(steps);
    }
    apply(steps);
  }

  void record(List<Step> steps) throws IOException {
    StringBuilder lines = new StringBuilder(HEADING);
    for (Step step : steps) {
      lines
          .append('\n')
          .append(String.join("\t", step.stamp(), step.staged(), FileLedger.escaped(step.name())));
    }
    Files.move(
        Files.writeString(area.resolve(NAME + ".new"), lines),
        area.resolve(NAME),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Finishes the commit of a dead run, if it left one. */
  void recover() throws IOException {
    if (isPendingIn(area)) {
      apply(
          Files.readAllLines(area.resolve(NAME)).stream()
              .map(line -> line.split("\t", 3))
              .filter(fields -> fields.length == 3)
              .map(fields -> new Step(fields[0], fields[1], FileLedger.unescaped(fields[2])))
              .filter(
                  step ->
                      FileLedger.isInside(step.name())
                          && (step.staged().isEmpty() || FileLedger.isInside(step.staged())))
              .toList());
    }
  }

  private void apply(List<Step> steps) throws IOException {
    for (Step step : steps) {
      Path file = folder.resolve(step.name());
      String stamp = stamp(file);
      if (!stamp.equals(ABSENT) && !stamp.equals(step.stamp())) {
        continue;
      }
      if (step.staged().isEmpty()) {
        Files.deleteIfExists(file);
        removeEmptyFolders(Path.of(step.name()).getParent());
      } else if (Files.exists(area.resolve(step.staged()))) {
        move(area.resolve(step.staged()), file);
      }
    }
    Files.deleteIfExists(area.resolve(NAME));
  }

  private static void move(Path staged, Path file) throws IOException {
    OwnedFolder.createFolders(file.resolveSibling(""));
    try {
      Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException anotherDisk) {
      AtomicFile.write(file, out -> Files.copy(staged, out));
      Files.delete(staged);
    }
  }

  private void removeEmptyFolders(@Nullable Path inner) {
    if (inner != null
        && Files.isDirectory(folder.resolve(inner), LinkOption.NOFOLLOW_LINKS)
        && WorkArea.deleteQuietly(folder.resolve(inner))) {
      removeEmptyFolders(inner.getParent());
    }
  }
}
