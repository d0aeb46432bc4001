package org.verisim.ide.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Values computed from files, each kept while its files keep their times and sizes. */
final class FileCache<K, V> {
  private final int capacity;
  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

  private record Entry<V>(V value, List<Path> files, List<String> stamps) {}

  FileCache(int capacity) {
    this.capacity = capacity;
  }

  /**
   * The kept value, or a new one.
   *
   * @param files those that a value was computed from
   */
  synchronized V get(K key, Supplier<V> compute, Function<V, Collection<Path>> files) {
    Entry<V> entry = entries.get(key);
    if (entry == null || !stamps(entry.files).equals(entry.stamps)) {
      V value = compute.get();
      List<Path> read = List.copyOf(files.apply(value));
      entry = new Entry<>(value, read, stamps(read));
      entries.put(key, entry);
      if (entries.size() > capacity) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return entry.value;
  }

  private static List<String> stamps(List<Path> files) {
    return files.stream().map(FileCache::stamp).toList();
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size();
    } catch (IOException missing) {
      return "";
    }
  }
}
