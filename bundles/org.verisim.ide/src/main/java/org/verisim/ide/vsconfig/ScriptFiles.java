package org.verisim.ide.vsconfig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.tasks.paths.ImportFinder;
import org.verisim.tasks.paths.ScriptPaths;
import org.verisim.tasks.paths.WorkspaceRegistry;
import org.verisim.tasks.script.TaskScript;

/** Finds the files that a script names, just as a run would, and those that it could name. */
final class ScriptFiles implements WorkspaceRegistry {
  private static final String PLATFORM = "platform:/resource/";

  private final Path script;
  private final NearbyFiles catalog;
  private final ScriptPaths paths;

  ScriptFiles(Path script, TaskScript content, NearbyFiles catalog) {
    this.script = script;
    this.catalog = catalog;
    this.paths = ScriptPaths.of(content, script, this);
  }

  @Override
  public Optional<Path> project(String name) {
    return Optional.ofNullable(catalog.workspace().projects().get(name));
  }

  @Override
  public Optional<Path> metamodel(String nsUri) {
    return catalog.declaring(nsUri, script);
  }

  /** An existing file or folder. */
  Optional<Path> find(String written) {
    return attempt(written, path -> paths.input(path, Progress.NONE));
  }

  /** The file of an import, which may also give a name that the file declares. */
  Optional<Path> imported(FileKind kind, String written) {
    ImportFinder imports = new ImportFinder(paths);
    return attempt(
        written,
        name ->
            kind == FileKind.METAMODEL
                ? imports.metamodel(name, Progress.NONE)
                : imports.queries(name, Progress.NONE));
  }

  private static Optional<Path> attempt(String written, Function<Located<String>, Path> finder) {
    try {
      Path found = finder.apply(new Located<>(written, Location.NOWHERE));
      return Optional.of(
          found.equals(NearbyFiles.ECORE) ? found : found.toAbsolutePath().normalize());
    } catch (InputException missing) {
      return Optional.empty();
    }
  }

  /**
   * The ways to finish the last name of a path. A folder's ends in a slash.
   *
   * @param wanted picks the files; folders are always offered
   */
  List<String> continuations(String written, Predicate<Path> wanted) {
    String folder = written.substring(0, written.lastIndexOf('/') + 1);
    if (folder.equals(PLATFORM)) {
      return catalog.workspace().projects().keySet().stream()
          .map(name -> PLATFORM + name + "/")
          .toList();
    }
    List<String> paths = new ArrayList<>();
    for (Path entry :
        find(folder.isEmpty() ? "." : folder).map(NearbyFiles::entries).orElse(List.of())) {
      if (Files.isDirectory(entry)) {
        paths.add(folder + name(entry) + "/");
      } else if (wanted.test(entry)) {
        paths.add(folder + name(entry));
      }
    }
    paths.sort(Comparator.comparing(path -> path.endsWith("/")));
    return paths;
  }

  /** The files of a kind anywhere in the project, as the script would name them. */
  List<String> inProject(FileKind kind) {
    return catalog.inProject(script, kind).stream()
        .map(file -> paths.home().toAbsolutePath().relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  List<String> workspaceRoot() {
    return catalog.workspace().projects().isEmpty() ? List.of() : List.of(PLATFORM);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
