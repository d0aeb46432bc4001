package org.verisim.base.output;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.verisim.base.Progress;

/** All the folders and files that one call holds. A place that is claimed twice is shared. */
public final class OutputClaims implements AutoCloseable {
  private final Map<Path, OwnedFolder> folders = new HashMap<>();
  private final Map<Path, OwnedFile> files = new HashMap<>();
  private final Deque<Runnable> releases = new ArrayDeque<>();

  /** See {@link OwnedFolder#claim}. */
  public OwnedFolder folder(Path folder, String kind, OutputRules rules) {
    return folders.computeIfAbsent(
        folder.toAbsolutePath().normalize(),
        key -> {
          OwnedFolder owned = OwnedFolder.claim(folder, kind, rules);
          releases.push(owned::close);
          return owned;
        });
  }

  /** See {@link OwnedFile#claim}. */
  public OwnedFile file(
      Path file, OutputRules rules, Predicate<Path> couldBeEqual, Progress progress) {
    return files.computeIfAbsent(
        file.toAbsolutePath().normalize(),
        key -> {
          OwnedFile owned = OwnedFile.claim(file, rules, couldBeEqual, progress);
          releases.push(owned::close);
          return owned;
        });
  }

  /** The last claim goes first, as it may lie in a folder that an earlier one created. */
  @Override
  public void close() {
    while (!releases.isEmpty()) {
      releases.pop().run();
    }
  }
}
