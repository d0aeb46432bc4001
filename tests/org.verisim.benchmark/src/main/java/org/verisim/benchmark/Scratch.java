package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The checkout, and the folder in which the benchmarks work. */
final class Scratch {
  static final Path ROOT = Path.of(System.getProperty("verisim.root", ".")).toAbsolutePath();
  static final Path FOLDER = ROOT.resolve("target/benchmark");
  static final String LAUNCHER = ROOT.resolve("verisim").toString();

  private Scratch() {}

  /** Deletes a file or a folder there, if it exists. */
  static void delete(String name) throws IOException {
    for (Path path : within(name)) {
      Files.delete(path);
    }
  }

  /** All that lies under a name there. Files come before their folders. */
  static List<Path> within(String name) throws IOException {
    if (!Files.exists(FOLDER.resolve(name))) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(FOLDER.resolve(name))) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
