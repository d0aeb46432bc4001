package org.verisim.base.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;

/** Finds the file that a path means, though it was typed on another operating system. */
public final class UserPaths {
  private static final Path HERE = Path.of("");

  private UserPaths() {}

  /** Resolves an input path against the working directory. */
  public static Path resolve(Path typed, Progress progress) {
    return Files.exists(typed) ? typed : resolve(HERE, typed.toString(), progress);
  }

  /**
   * Resolves an input path against a folder. Backslashes separate names. If nothing has that name
   * and exactly one file differs from it only in letter case, that one is taken, with a warning.
   *
   * @return a path that need not exist: reading it says what is wrong
   */
  public static Path resolve(Path folder, String typed, Progress progress) {
    Path literal = parse(folder, typed);
    if (Files.exists(literal)) {
      return literal;
    }
    Path path = output(folder, typed);
    if (Files.exists(path)) {
      return path;
    }
    List<Path> fits = fitsIgnoringCase(path);
    if (fits.size() != 1) {
      return path;
    }
    progress.report(
        Diagnostic.warning(
            Location.of(path),
            "no file is spelt exactly so; using '" + fits.get(0) + "', which differs in case"));
    return fits.get(0);
  }

  /** Resolves a path to write to: backslashes separate names, and letter case is kept. */
  public static Path output(Path folder, String typed) {
    return parse(folder, typed.replace('\\', '/'));
  }

  /** Refuses a folder or a missing file. */
  public static void requireFile(Path file) {
    requireExisting(file);
    if (Files.isDirectory(file)) {
      throw new InputException(Location.of(file), "this is a folder; name a file in it");
    }
  }

  /** Refuses a path that leads nowhere, and suggests a sibling of its first wrong name. */
  public static void requireExisting(Path path) {
    if (Files.exists(path)) {
      return;
    }
    Path missing = path;
    while (missing.getParent() != null && !Files.exists(missing.getParent())) {
      missing = missing.getParent();
    }
    Path folder = missing.getParent() == null ? HERE : missing.getParent();
    String advice =
        SpellingSuggestions.nearest(String.valueOf(missing.getFileName()), names(folder))
            .map(name -> "did you mean '" + folder.resolve(name) + "'?")
            .orElse("check the path");
    String what = missing.equals(path) ? "no such file" : "there is no folder '" + missing + "'";
    throw new InputException(Location.of(path), what + "; " + advice);
  }

  private static Path parse(Path folder, String typed) {
    try {
      return folder.resolve(typed);
    } catch (InvalidPathException invalid) {
      throw new InputException(
          new Location(typed, 0, 0),
          "this system cannot use such a path; rename it, or run under a UTF-8 locale");
    }
  }

  private static List<Path> fitsIgnoringCase(Path path) {
    List<Path> fits = List.of(path.getRoot() == null ? HERE : path.getRoot());
    for (Path part : path) {
      String wanted = composed(part.toString());
      List<Path> deeper = new ArrayList<>();
      for (Path folder : fits) {
        List<String> names = names(folder);
        if (!names.contains(part.toString()) && Files.exists(folder.resolve(part))) {
          deeper.add(folder.resolve(part));
        }
        names.stream()
            .filter(name -> composed(name).equalsIgnoreCase(wanted))
            .forEach(name -> deeper.add(folder.resolve(name)));
      }
      fits = deeper;
    }
    return fits;
  }

  /** macOS stores an accent apart from its letter. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static List<String> names(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).sorted().toList();
    } catch (IOException | UncheckedIOException unlistable) {
      return List.of();
    }
  }
}
