package org.verisim.dataset.engine;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.files.Overwriting;
import org.verisim.dataset.format.StorageFormat;
import org.verisim.dataset.table.DatasetTable;

/**
 * An output folder. While it is being written it holds {@value #MARKER}, and once it is whole
 * {@value #MANIFEST}. Both list our files, which a later run replaces; it touches no others.
 */
public final class DatasetFolder {
  public static final String MARKER = "_INCOMPLETE";
  public static final String MANIFEST = "manifest.json";
  private static final String KIND = "verisim-dataset";
  private static final String WARNING =
      "Verisim has not finished this dataset (format 1). It is to have these files:";

  private final Path folder;

  /** A file that we wrote, by its path from the folder. */
  public record Entry(String path, long bytes, long crc32) implements Serializable {}

  /** Gson fills this from a file that anyone may have edited. */
  private record Manifest(
      @Nullable String format,
      int version,
      Map<String, Long> nodes,
      Map<String, Long> edges,
      @Nullable List<@Nullable Entry> files) {}

  public DatasetFolder(Path folder) {
    this.folder = folder;
  }

  /** Removes an earlier dataset, and marks the folder as incomplete. */
  public void open(List<String> planned, Progress progress) {
    Set<String> ours = new LinkedHashSet<>(marked());
    List<Entry> listed = listed();
    listed.stream().filter(this::isUnchanged).forEach(entry -> ours.add(entry.path()));
    planned.stream().filter(path -> !ours.contains(path)).forEach(this::requireFree);
    listed.stream()
        .map(Entry::path)
        .filter(path -> !ours.contains(path) && exists(path))
        .forEach(
            path ->
                progress.report(
                    Diagnostic.warning(
                        Location.of(folder.resolve(path)),
                        "this file of an earlier dataset was edited, so it stays; it is no part of the new one")));
    if (!ours.isEmpty()) {
      mark(ours);
    }
    delete(MANIFEST);
    ours.forEach(this::delete);
    mark(planned);
  }

  /** Writes the manifest, and takes the mark away. */
  public void close(List<DatasetTable> tables, List<Entry> files) {
    Map<String, Long> nodes = new LinkedHashMap<>();
    Map<String, Long> edges = new LinkedHashMap<>();
    for (DatasetTable table : tables) {
      (table.isEdges() ? edges : nodes).put(table.name(), table.rows());
      removeDrafts(table.folder());
    }
    Manifest manifest = new Manifest(KIND, 1, nodes, edges, new ArrayList<>(files));
    AtomicFile.writeText(
        folder.resolve(MANIFEST),
        new GsonBuilder().setPrettyPrinting().create().toJson(manifest) + "\n");
    delete(MARKER);
  }

  public Entry write(StorageFormat.SideFile file) {
    ChecksumStream tally = ChecksumStream.write(folder.resolve(file.path()), file.content());
    return new Entry(file.path(), tally.bytes(), tally.getChecksum().getValue());
  }

  /** Deletes a file of ours, and the folders within the output that it leaves empty. */
  public void delete(String path) {
    try {
      Files.deleteIfExists(folder.resolve(path));
      for (Path parent = Path.of(path).getParent();
          parent != null && isEmptyFolder(folder.resolve(parent));
          parent = parent.getParent()) {
        Files.delete(folder.resolve(parent));
      }
    } catch (IOException failure) {
      throw new InputException(
          Location.of(folder.resolve(path)),
          "cannot remove this file of ours; change the permissions, or choose another output folder");
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }

  /** A process that was killed leaves its hidden draft behind. */
  private void removeDrafts(String within) {
    try (Stream<Path> entries = Files.list(folder.resolve(within))) {
      entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name -> name.matches("\\.verisim-\\p{XDigit}+\\.tmp"))
          .toList()
          .forEach(name -> delete(within + "/" + name));
    } catch (IOException noFolder) {
      // The format keeps no parts.
    }
  }

  private void mark(Collection<String> paths) {
    AtomicFile.writeText(folder.resolve(MARKER), WARNING + "\n" + String.join("\n", paths) + "\n");
  }

  private List<String> marked() {
    if (!exists(MARKER)) {
      return List.of();
    }
    List<String> lines = text(MARKER).lines().toList();
    if (!lines.contains(WARNING)) {
      requireFree(MARKER);
    }
    return lines.stream().skip(1).filter(DatasetFolder::isWithin).toList();
  }

  private List<Entry> listed() {
    if (!exists(MANIFEST)) {
      return List.of();
    }
    Manifest manifest;
    try {
      manifest = new Gson().fromJson(text(MANIFEST), Manifest.class);
    } catch (JsonParseException foreign) {
      throw inTheWay(MANIFEST);
    }
    if (manifest == null || !KIND.equals(manifest.format()) || manifest.files() == null) {
      throw inTheWay(MANIFEST);
    }
    return manifest.files().stream()
        .flatMap(Stream::ofNullable)
        .filter(entry -> isWithin(entry.path()))
        .toList();
  }

  private static boolean isWithin(@Nullable String path) {
    return path != null
        && path.matches("([\\p{L}\\p{N}_]+/){0,2}[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  }

  private String text(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException foreign) {
      throw inTheWay(name);
    }
  }

  /** A file that is older than the manifest is not read again, as it may be huge. */
  private boolean isUnchanged(Entry entry) {
    Path file = folder.resolve(entry.path());
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          || Files.size(file) != entry.bytes()) {
        return false;
      } else if (Files.getLastModifiedTime(file)
              .compareTo(Files.getLastModifiedTime(folder.resolve(MANIFEST)))
          < 0) {
        return true;
      }
      ChecksumStream tally = new ChecksumStream(OutputStream.nullOutputStream());
      Files.copy(file, tally);
      return tally.getChecksum().getValue() == entry.crc32();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private boolean exists(String path) {
    return Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
  }

  private void requireFree(String path) {
    if (exists(path)) {
      throw inTheWay(path);
    }
  }

  private InputException inTheWay(String path) {
    return Overwriting.refusal(folder.resolve(path), List.of());
  }
}
