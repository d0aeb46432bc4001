package org.verisim.base.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.verisim.base.files.TextFiles;

/**
 * Our record of the files that we wrote into a folder: a line with a name and a CRC-32 for each.
 *
 * <p>Invariant: a file is entered before it appears, so a crash leaves none of ours unknown. Until
 * the ledger is tidied a name may therefore have two checksums, and either counts.
 */
final class FileLedger {
  private static final String HEADING = "# Files written by Verisim, format 1: file, CRC-32";

  private final Path file;
  private final Map<String, Set<String>> checksums = new TreeMap<>();
  private final Map<String, String> latest = new HashMap<>();
  private boolean untidy;

  FileLedger(Path file) {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      new String(Files.readAllBytes(file), UTF_8).lines().skip(1).forEach(this::read);
    } catch (IOException failure) {
      throw TextFiles.unreadable(file, failure);
    }
  }

  private void read(String line) {
    int space = line.lastIndexOf(' ');
    String name = unescaped(line.substring(0, Math.max(0, space)));
    if (isInside(name)) {
      checksums.computeIfAbsent(name, key -> new TreeSet<>()).add(line.substring(space + 1));
    }
  }

  /** Anyone may have edited a record, so its names are not trusted to stay in the folder. */
  static boolean isInside(String name) {
    try {
      Path path = Path.of(name);
      return !name.isEmpty() && path.getRoot() == null && !path.normalize().startsWith("..");
    } catch (InvalidPathException noName) {
      return false;
    }
  }

  /** A name on one line. */
  static String escaped(String name) {
    return name.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
  }

  static String unescaped(String line) {
    return line.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
  }

  Set<String> names() {
    return Collections.unmodifiableSet(checksums.keySet());
  }

  boolean lists(String name, long checksum) {
    return checksums.getOrDefault(name, Set.of()).contains(Long.toHexString(checksum));
  }

  /** Adds files that are about to appear. */
  void enter(Map<String, Long> files) throws IOException {
    if (files.isEmpty()) {
      return;
    }
    // A line that a full disk cut short must not swallow the next.
    StringBuilder lines = new StringBuilder(Files.exists(file) ? "" : HEADING);
    files.forEach(
        (name, checksum) ->
            lines
                .append('\n')
                .append(escaped(name))
                .append(' ')
                .append(Long.toHexString(checksum)));
    createLikeItsParent(file.toAbsolutePath().resolveSibling(""));
    Files.writeString(
        file,
        lines,
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND,
        LinkOption.NOFOLLOW_LINKS);
    files.forEach(
        (name, checksum) ->
            checksums
                .computeIfAbsent(name, key -> new TreeSet<>())
                .add(Long.toHexString(checksum)));
    untidy = true;
  }

  /** Whoever may write into a shared folder must be able to keep a ledger in it too. */
  private static void createLikeItsParent(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.resolveSibling("");
    createLikeItsParent(parent);
    Files.createDirectories(folder);
    try {
      Files.setAttribute(folder, "unix:mode", Files.getAttribute(parent, "unix:mode"));
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException noModes) {
      // The folder has the usual permissions of its file system.
    }
  }

  /** Notes that a file which was entered has appeared, so that its earlier checksums can go. */
  void confirm(String name, long checksum) {
    latest.put(name, Long.toHexString(checksum));
  }

  /** Leaves one sorted line for each file that exists, so that equal outputs have equal ledgers. */
  void tidy(Path folder, Path scratchFile) {
    if (!untidy) {
      return;
    }
    StringBuilder lines = new StringBuilder(HEADING).append('\n');
    checksums.forEach(
        (name, all) -> {
          if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            for (String checksum : latest.containsKey(name) ? Set.of(latest.get(name)) : all) {
              lines.append(escaped(name)).append(' ').append(checksum).append('\n');
            }
          }
        });
    try {
      Files.move(Files.writeString(scratchFile, lines), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException full) {
      // The untidy ledger lists the same files.
    }
  }
}
