package org.verisim.dataset.engine;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.files.FileFailures;
import org.verisim.base.output.OwnedFolder;
import org.verisim.base.output.StagedFile;
import org.verisim.base.output.WorkArea;
import org.verisim.dataset.table.DatasetTable;

/**
 * The folder of a dataset, which holds {@value #MANIFEST} once it is whole. It holds {@value
 * #MARKER} while no dataset in it is: during the first run, and while a later one's files are moved
 * in.
 */
public final class DatasetFolder {
  /** The name of the ledger. */
  public static final String KIND = "dataset";

  public static final String MARKER = "_INCOMPLETE";
  static final String MANIFEST = "manifest.json";

  private static final String MARKER_TEXT = "Verisim has not finished this dataset (format 2).\n";

  private final OwnedFolder output;
  private final Set<String> earlier = new LinkedHashSet<>();

  /** A file that we wrote, by its path from the folder. */
  public record Entry(String path, long bytes, long crc32) implements Serializable {}

  public DatasetFolder(OwnedFolder output) {
    this.output = output;
    DatasetManifest.Listing listing = DatasetManifest.read(output.path(), output.hasLedger());
    output.recognise(listing::listsUnedited);
    earlier.addAll(output.earlierFiles());
    earlier.addAll(listing.names());
  }

  Path path() {
    return output.path();
  }

  /** Where the new files are written, under the paths that they will have. */
  public Path staging() {
    return output.workArea().resolve("dataset").toAbsolutePath();
  }

  /** Refuses if a file of the user's is in the way, or the asked size does not fit. */
  void open(List<String> planned, long expectedBytes, Progress progress) {
    for (String name : Stream.concat(Stream.of(MARKER, MANIFEST), planned.stream()).toList()) {
      output.requireReplaceable(name, progress);
    }
    output.requireRoom(expectedBytes);
    Set<String> replaced = new HashSet<>(planned);
    replaced.addAll(List.of(MARKER, MANIFEST));
    for (String name : earlier) {
      if (!replaced.contains(name) && !output.isFree(name) && !output.isOurs(name, progress)) {
        progress.report(
            Diagnostic.warning(
                Location.of(path().resolve(name)),
                "this file of an earlier dataset was edited, so it stays; it is no part of the new one"));
      }
    }
    earlier.stream()
        .map(name -> path().resolve(name).resolveSibling(""))
        .distinct()
        .forEach(table -> WorkArea.clearDead(table, true));
    if (output.isFree(MANIFEST) && output.isFree(MARKER)) {
      output.publish(MARKER, marker());
    }
    try {
      Files.createDirectories(staging());
    } catch (IOException failure) {
      throw new InputException(
          Location.of(path()),
          "cannot write here: " + FileFailures.explain(failure) + output.earlierOutputNote());
    }
  }

  /** A failure while the files were written, with their places as the user knows them. */
  RuntimeException explain(RuntimeException failure, Progress progress) {
    progress.report(
        Diagnostic.warning(
            Location.of(path()),
            output.isFree(MARKER)
                ? "the new dataset was not finished, so the earlier one stays"
                : "the dataset is not whole, and is marked " + MARKER));
    return failure instanceof InputException refusal
        ? new InputException(refusal.diagnostics().stream().map(this::unstaged).toList())
        : failure;
  }

  private Diagnostic unstaged(Diagnostic error) {
    String file = error.location().file();
    return file.startsWith(staging().toString())
        ? Diagnostic.error(
            Location.of(path().resolve(staging().relativize(Path.of(file)))),
            error.message() + output.earlierOutputNote())
        : error;
  }

  /** Readies the commit that puts these files and their manifest in the earlier dataset's place. */
  void stage(List<DatasetTable> tables, List<Entry> files) {
    output.put(MARKER, marker());
    Set<String> stale = new LinkedHashSet<>(earlier);
    stale.removeAll(Set.of(MARKER, MANIFEST));
    for (Entry file : files) {
      output.put(file.path(), new StagedFile(staging().resolve(file.path()), file.crc32()));
      stale.remove(file.path());
    }
    stale.forEach(output::remove);
    output.put(
        MANIFEST,
        output.stage(
            MANIFEST, AtomicFile.Content.of(DatasetManifest.text(tables, files)), Progress.NONE));
    output.remove(MARKER);
  }

  private StagedFile marker() {
    return output.stage(MARKER, AtomicFile.Content.of(MARKER_TEXT), Progress.NONE);
  }
}
