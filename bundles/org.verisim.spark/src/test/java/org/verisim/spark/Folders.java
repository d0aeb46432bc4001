package org.verisim.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Where the tests' inputs are, and what their outputs hold. */
final class Folders {
  static final Path ROOT = Path.of(System.getProperty("verisim.root"));

  private Folders() {}

  static Path example(String name, String extension) {
    return ROOT.resolve("examples").resolve(name).resolve(name + "." + extension);
  }

  /** Every file and folder, hidden or not, with a file's bytes as characters. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.skip(1).toList()) {
        contents.put(
            folder.relativize(path).toString(),
            Files.isDirectory(path) ? "" : Files.readString(path, ISO_8859_1));
      }
    }
    return contents;
  }
}
