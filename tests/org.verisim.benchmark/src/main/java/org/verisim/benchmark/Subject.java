package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder with one metamodel and its constraints. */
record Subject(String name, Path metamodel, List<Path> constraints) {

  /** The folder itself if it holds a metamodel, else each of its subfolders that does. */
  static List<Subject> in(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.sorted().toList();
    }
    Optional<Path> metamodel =
        files.stream().filter(file -> file.toString().endsWith(".ecore")).findFirst();
    if (metamodel.isPresent()) {
      return List.of(
          new Subject(
              folder.toAbsolutePath().normalize().getFileName().toString(),
              metamodel.get(),
              files.stream().filter(file -> file.toString().endsWith(".vql")).toList()));
    }
    List<Subject> subjects = new ArrayList<>();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        subjects.addAll(in(file));
      }
    }
    return subjects;
  }

  /** The metamodel, then the constraint files. */
  List<String> files() {
    return Stream.concat(Stream.of(metamodel), constraints.stream()).map(Path::toString).toList();
  }
}
