package org.verisim.run.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.files.Overwriting;
import org.verisim.base.files.TextFiles;

/**
 * Writes named files into a folder. It replaces its own earlier files and no others. Some formats
 * know no comments, so the checksums by which we know our files are kept in a ledger, and that in a
 * hidden folder, lest it pass for a result.
 */
public final class LedgerFolder {
  private static final String HEADING = "# Files written by Verisim, format 1: file, CRC-32";

  private final Path folder;
  private final Path ledger;
  private final List<Path> inputs;
  private final Set<String> earlier = new TreeSet<>();
  private final Map<String, String> written = new TreeMap<>();

  /**
   * Reads the ledger, and writes nothing yet.
   *
   * @param kind the name of the ledger, as each generator has its own
   * @param inputs files that this run reads, which stay even if we once wrote them
   */
  public LedgerFolder(Path folder, String kind, List<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs;
    ledger = folder.resolve(".verisim").resolve(kind);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          Location.of(folder), "this is a file, not a folder; choose another place");
    } else if (Files.isRegularFile(ledger)) {
      TextFiles.read(ledger)
          .lines()
          .filter(line -> line.matches("[-\\w/]+\\.\\w+ \\w+"))
          .forEach(earlier::add);
    }
  }

  /** Refuses before any work if a file of the user's is in the way. */
  public void requireReplaceable(String name) {
    Path file = folder.resolve(name);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          || isInput(file)
          || !earlier.contains(entry(name, checksum(file)))) {
        throw Overwriting.refusal(file, inputs);
      }
    } catch (IOException failure) {
      throw TextFiles.unreadable(file, failure);
    }
  }

  /**
   * Writes files, none of which appears before all are whole. May be called from several threads.
   *
   * @param contents by the files' names
   */
  public void write(Map<String, AtomicFile.Content> contents) {
    record Pending(String name, long checksum, AtomicFile.Draft draft) {}
    List<Pending> pending = new ArrayList<>();
    try {
      contents.forEach(
          (name, content) -> {
            CRC32 checksum = new CRC32();
            AtomicFile.Draft draft =
                AtomicFile.draft(
                    folder.resolve(name),
                    out -> content.writeTo(new CheckedOutputStream(out, checksum)));
            pending.add(new Pending(name, checksum.getValue(), draft));
          });
      // A file may have come or been edited while we were working.
      contents.keySet().forEach(this::requireReplaceable);
      for (Pending file : pending) {
        enter(file.name(), entry(file.name(), file.checksum()));
        file.draft().commit(folder.resolve(file.name()));
      }
    } finally {
      pending.forEach(file -> file.draft().discard());
    }
  }

  /** Tidies the ledger, and tells of files that could be mistaken for results of this run. */
  public void close(Progress progress) {
    earlier.removeIf(
        line -> written.containsKey(nameIn(line)) || !Files.exists(folder.resolve(nameIn(line))));
    String lines =
        Stream.concat(earlier.stream(), written.values().stream())
            .collect(Collectors.joining("\n"));
    AtomicFile.writeText(ledger, HEADING + "\n" + lines + "\n");
    earlier.removeIf(line -> isInput(folder.resolve(nameIn(line))));
    if (!earlier.isEmpty()) {
      String text =
          "files of an earlier run are left, such as %s; delete those you no longer need"
              .formatted(nameIn(earlier.iterator().next()));
      progress.report(Diagnostic.warning(Location.of(folder), text));
    }
  }

  /** Comes before the file itself, so that a crash leaves none of ours unknown. */
  private synchronized void enter(String name, String entry) {
    if (!Files.exists(ledger)) {
      AtomicFile.writeText(ledger, HEADING + "\n");
    }
    try {
      Files.writeString(ledger, entry + "\n", StandardOpenOption.APPEND);
    } catch (IOException failure) {
      throw new InputException(
          Location.of(ledger), "cannot write this file; check the permissions and the disk");
    }
    written.put(name, entry);
  }

  /** Whether this run reads the file. */
  public boolean isInput(Path file) {
    return Overwriting.isInput(file, inputs);
  }

  private static long checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }

  private static String entry(String name, long checksum) {
    return name + " " + Long.toHexString(checksum);
  }

  private static String nameIn(String entry) {
    return entry.substring(0, entry.indexOf(' '));
  }
}
