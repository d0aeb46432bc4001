package org.verisim.base.output;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.verisim.base.Progress;

/** All the folders and files that one call holds. Tasks that name one place share its claim. */
public final class OutputClaims implements AutoCloseable {
  private record NamedFile(String role, OwnedFile file) {}

  private final Map<Path, OwnedFolder> folders = new HashMap<>();
  private final Map<Path, NamedFile> files = new HashMap<>();
  private final Deque<Runnable> releases = new ArrayDeque<>();

  /** See {@link OwnedFolder#claim}. */
  public OwnedFolder folder(Path folder, String kind, OutputRules rules) {
    return folders.computeIfAbsent(
        folder.toAbsolutePath().normalize(),
        key -> {
          OwnedFolder owned = OwnedFolder.claim(folder, kind, rules);
          releases.push(owned::close);
          files.keySet().forEach(owned::leaveToOthers);
          return owned;
        });
  }

  /**
   * See {@link OwnedFile#claim}.
   *
   * @param role what the file is for; it cannot serve two
   */
  public OwnedFile file(
      Path file, String role, OutputRules rules, Predicate<Path> couldBeEqual, Progress progress) {
    NamedFile named =
        files.computeIfAbsent(
            file.toAbsolutePath().normalize(),
            key -> {
              OwnedFile owned = OwnedFile.claim(file, rules, couldBeEqual, progress);
              releases.push(owned::close);
              folders.values().forEach(folder -> folder.leaveToOthers(key));
              return new NamedFile(role, owned);
            });
    if (!named.role().equals(role)) {
      throw OutputRules.namedTwice(file);
    }
    return named.file();
  }

  /** Keeps every claim from replacing these inputs, which were not known when it was made. */
  public void protect(List<Path> inputs) {
    folders.values().forEach(folder -> folder.protect(inputs));
    files.values().forEach(named -> named.file().protect(inputs));
  }

  /** The last claim goes first, as it may lie in a folder that an earlier one created. */
  @Override
  public void close() {
    while (!releases.isEmpty()) {
      releases.pop().run();
    }
  }
}
