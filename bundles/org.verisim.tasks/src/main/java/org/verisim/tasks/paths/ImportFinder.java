package org.verisim.tasks.paths;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcorePackage;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.base.files.TextFiles;
import org.verisim.emf.ecore.BuiltIns;
import org.verisim.run.problem.DeclaredPackages;

/** Finds the file of an import: by its path, or else by the name that it declares. */
public final class ImportFinder {
  private static final Pattern PACKAGE_TAG =
      Pattern.compile("<(?:\\w+:EPackage|eSubpackages)\\s[^>]*>");
  private static final Pattern PACKAGE_NAME =
      Pattern.compile("\\s(?:nsURI|name)\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final Set<String> BUILD_OUTPUT = Set.of("bin", "build", "node_modules", "target");

  /** A task file in a home directory must not make us read the whole disk. */
  private static final int MOST_ENTRIES = 20_000;

  private final ScriptPaths paths;

  public ImportFinder(ScriptPaths paths) {
    this.paths = paths;
  }

  /** The file of {@code import epackage}, which may give an nsURI or a package's name. */
  public Path metamodel(Located<String> name, Progress progress) {
    if (BuiltIns.at(name.value()) == EcorePackage.eINSTANCE) {
      return Path.of("ecore");
    }
    return file(name, progress)
        .or(() -> paths.registry().metamodel(name.value()))
        .orElseGet(() -> search(name, ".ecore", ImportFinder::packageNames, progress));
  }

  /** The file of {@code import viatra}, which may give its package and name, joined by a dot. */
  public Path queries(Located<String> name, Progress progress) {
    return file(name, progress)
        .orElseGet(() -> search(name, ".vql", ImportFinder::fileName, progress));
  }

  private Optional<Path> file(Located<String> name, Progress progress) {
    return paths.find(name, progress).filter(path -> !Files.isDirectory(path));
  }

  private Path search(
      Located<String> name,
      String extension,
      Function<Path, List<String>> names,
      Progress progress) {
    Set<String> known = new LinkedHashSet<>();
    for (Path folder : paths.surroundings()) {
      List<Path> fits = new ArrayList<>();
      for (Path file : filesBelow(folder, extension, progress)) {
        List<String> declared = names.apply(file);
        known.addAll(declared);
        if (declared.stream().anyMatch(name.value()::equalsIgnoreCase)) {
          fits.add(file);
        }
      }
      if (fits.size() > 1) {
        progress.report(
            Diagnostic.warning(
                name.location(),
                "both '%s' and '%s' go by this name, and the first is used; import it by its path"
                    .formatted(fits.get(0), fits.get(1))));
      }
      if (!fits.isEmpty()) {
        return fits.get(0);
      }
    }
    if (name.value().endsWith(extension) && !name.value().startsWith("http")) {
      return paths.input(name, progress);
    }
    throw new InputException(
        name.location(),
        "'%s' is not a path, and no %s file of the project declares it"
                .formatted(name.value(), extension)
            + (known.isEmpty()
                ? "; write the file's path"
                : SpellingSuggestions.hint(name.value(), known)));
  }

  /** Breadth first, so that the nearest come first. */
  private static List<Path> filesBelow(Path root, String extension, Progress progress) {
    List<Path> files = new ArrayList<>();
    Deque<Path> open = new ArrayDeque<>(List.of(root));
    for (int seen = 0; !open.isEmpty() && seen < MOST_ENTRIES; ) {
      progress.checkCancelled();
      for (Path entry : entries(open.remove())) {
        seen++;
        String name = String.valueOf(entry.getFileName());
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!name.startsWith(".") && !BUILD_OUTPUT.contains(name)) {
            open.add(entry);
          }
        } else if (name.endsWith(extension) && Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    }
    return files;
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_ENTRIES).sorted().toList();
    } catch (IOException | UncheckedIOException unlistable) {
      return List.of();
    }
  }

  /** A glance at the text: loading every metamodel of a project would take seconds. */
  private static List<String> packageNames(Path ecore) {
    return PACKAGE_TAG
        .matcher(textOf(ecore))
        .results()
        .flatMap(tag -> PACKAGE_NAME.matcher(tag.group()).results())
        .map(name -> name.group(1))
        .toList();
  }

  private static List<String> fileName(Path vql) {
    String stem = String.valueOf(vql.getFileName()).replaceFirst("\\.vql$", "");
    String packageName = DeclaredPackages.of(vql);
    return List.of(packageName.isEmpty() ? stem : packageName + "." + stem);
  }

  private static String textOf(Path file) {
    try {
      return TextFiles.read(file);
    } catch (InputException unreadable) {
      return "";
    }
  }
}
