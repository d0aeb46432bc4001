package org.verisim.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout that the tests run in. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("verisim.root")).toAbsolutePath();

  private Checkout() {}

  /** The files below a folder whose names end so, relative to the root and without build output. */
  static List<Path> files(String folder, String ending) {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .map(ROOT::relativize)
          .filter(file -> !file.toString().replace('\\', '/').contains("/target/"))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
