package org.verisim.dataset.engine;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.output.FileChecksums;
import org.verisim.dataset.table.DatasetTable;

/** Writes a dataset's manifest, and reads the manifests and markers that list its files. */
final class DatasetManifest {
  private static final String FORMAT = "verisim-dataset";

  /** The first line of a marker that goes on to list the files of its run. */
  private static final String LISTING_MARKER =
      "Verisim has not finished this dataset (format 1). It is to have these files:";

  /** From this size on, reading a dataset only to replace it takes too long for one machine. */
  private static final long TOO_LARGE_TO_READ = 8L << 30;

  /** Gson fills this from a file that anyone may have edited. */
  private record Content(
      @Nullable String format,
      int version,
      Map<String, Long> nodes,
      Map<String, Long> edges,
      @Nullable List<DatasetFolder.@Nullable Entry> files) {}

  private DatasetManifest() {}

  static String text(List<DatasetTable> tables, List<DatasetFolder.Entry> files) {
    Map<String, Long> nodes = new LinkedHashMap<>();
    Map<String, Long> edges = new LinkedHashMap<>();
    tables.forEach(table -> (table.isEdges() ? edges : nodes).put(table.name(), table.rows()));
    Content content = new Content(FORMAT, 1, nodes, edges, new ArrayList<>(files));
    return new GsonBuilder().setPrettyPrinting().create().toJson(content) + "\n";
  }

  /**
   * What a folder's own files say that we wrote there.
   *
   * @param vouched the names that count as ours whatever they hold
   * @param huge whether size and date stand in for the checksum
   */
  record Listing(
      Path folder, Map<String, DatasetFolder.Entry> entries, Set<String> vouched, boolean huge) {
    List<String> names() {
      return Stream.concat(entries.keySet().stream(), vouched.stream()).toList();
    }

    boolean listsUnedited(String name, Progress progress) {
      DatasetFolder.Entry entry = entries.get(name);
      if (vouched.contains(name) || entry == null) {
        return vouched.contains(name);
      }
      Path file = folder.resolve(name);
      try {
        return Files.size(file) == entry.bytes()
            && ((huge && isOlder(file, folder.resolve(DatasetFolder.MANIFEST)))
                || FileChecksums.of(file, progress) == entry.crc32());
      } catch (IOException unreadable) {
        return false;
      }
    }

    private static boolean isOlder(Path file, Path other) throws IOException {
      return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) < 0;
    }
  }

  /** Where a ledger is kept, it alone says whether the manifest itself is ours. */
  static Listing read(Path folder, boolean hasLedger) {
    Set<String> vouched = new LinkedHashSet<>();
    List<String> marker = textOf(folder.resolve(DatasetFolder.MARKER)).lines().toList();
    if (!marker.isEmpty() && marker.get(0).equals(LISTING_MARKER)) {
      vouched.add(DatasetFolder.MARKER);
      marker.stream().skip(1).filter(DatasetManifest::isWithin).forEach(vouched::add);
    }
    Map<String, DatasetFolder.Entry> entries = new LinkedHashMap<>();
    try {
      Content content =
          new Gson().fromJson(textOf(folder.resolve(DatasetFolder.MANIFEST)), Content.class);
      if (content != null && FORMAT.equals(content.format()) && content.files() != null) {
        content.files().stream()
            .flatMap(Stream::ofNullable)
            .filter(entry -> isWithin(entry.path()))
            .forEach(entry -> entries.put(entry.path(), entry));
        if (!hasLedger) {
          vouched.add(DatasetFolder.MANIFEST);
        }
      }
    } catch (JsonParseException foreign) {
      // It lists nothing, and is itself in the way.
    }
    long bytes = entries.values().stream().mapToLong(DatasetFolder.Entry::bytes).sum();
    return new Listing(folder, entries, vouched, bytes > TOO_LARGE_TO_READ);
  }

  private static boolean isWithin(@Nullable String path) {
    return path != null
        && path.matches("([\\p{L}\\p{N}_]+/){0,2}[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  }

  private static String textOf(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.readString(file) : "";
    } catch (IOException foreign) {
      return "";
    }
  }
}
