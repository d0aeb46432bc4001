package org.verisim.tasks.paths;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.script.SettingsTask;
import org.verisim.tasks.script.TaskScript;

/**
 * Resolves the paths of one task file. The VIATRA Solver took them from the working directory,
 * which the file does not record. So its <em>home</em> is the first of its own folder, the working
 * directory and the folders above it from which most of its inputs are found; outputs go there too.
 */
public final class ScriptPaths {
  private static final Path HERE = Path.of("");
  private static final String RESOURCE = "platform:/resource/";
  private static final String PLUGIN = "platform:/plugin/";
  private static final List<String> PROJECT_MARKS =
      List.of(".project", "pom.xml", "build.gradle", ".git");
  private static final int LEVELS_UP = 4;

  private final Path file;
  private final WorkspaceRegistry registry;

  /** The file's folder, then those above it. */
  private final List<Path> ancestors = new ArrayList<>();

  /** Where relative inputs are looked for, the home first. */
  private final List<Path> bases;

  /** The inputs are all the paths that the file reads, as written. */
  private ScriptPaths(Path file, List<String> inputs, WorkspaceRegistry registry) {
    this.file = file;
    this.registry = registry;
    Path folder = file.toAbsolutePath().normalize().getParent();
    for (; folder != null && ancestors.size() <= LEVELS_UP; folder = folder.getParent()) {
      ancestors.add(shortened(folder));
    }
    Stream<Path> above =
        ancestors.stream().limit(markedProject().map(ancestors::indexOf).orElse(2) + 1);
    bases =
        Stream.concat(Stream.of(ancestors.get(0), HERE), above)
            .distinct()
            .sorted(Comparator.comparingLong(base -> -found(base, inputs)))
            .toList();
  }

  /** Where the paths of a file lead. The file itself need not be saved. */
  public static ScriptPaths of(TaskScript script, Path file, WorkspaceRegistry registry) {
    Stream<String> ofModels =
        Stream.of(script.metamodels(), script.queries(), script.partialModels())
            .flatMap(List::stream)
            .map(Located::value);
    // A text that is no path leads nowhere from any folder, and so does no harm.
    Stream<String> ofOthers =
        script.tasks(SettingsTask.class).stream()
            .flatMap(task -> task.settings().stream())
            .filter(setting -> !List.of("output", "report").contains(setting.key().value()))
            .flatMap(
                setting ->
                    setting.value() instanceof SettingPhrase.Text path
                        ? Stream.of(path.text())
                        : Stream.empty());
    return new ScriptPaths(file, Stream.concat(ofModels, ofOthers).toList(), registry);
  }

  private static long found(Path base, List<String> inputs) {
    return inputs.stream().filter(input -> !isUri(input) && exists(base, input)).count();
  }

  private static boolean exists(Path base, String typed) {
    try {
      return Files.exists(UserPaths.resolve(base, typed, Progress.NONE));
    } catch (InputException noPath) {
      return false;
    }
  }

  public Path file() {
    return file;
  }

  public WorkspaceRegistry registry() {
    return registry;
  }

  /** The folder that relative paths start from. */
  public Path home() {
    return bases.get(0);
  }

  /** The nearest folder marked as a project; else the working directory, if the file is in it. */
  public Path project() {
    return markedProject().orElse(ancestors.contains(HERE) ? HERE : home());
  }

  /** The folders to search for an import by name, nearest first. */
  List<Path> surroundings() {
    boolean enclosed = markedProject().isPresent() || ancestors.indexOf(HERE) > 0;
    Path outermost = enclosed ? project() : ancestors.get(Math.min(1, ancestors.size() - 1));
    return Stream.of(ancestors.get(0), outermost).distinct().toList();
  }

  private Optional<Path> markedProject() {
    return ancestors.stream()
        .filter(folder -> PROJECT_MARKS.stream().map(folder::resolve).anyMatch(Files::exists))
        .findFirst();
  }

  /** An existing file or folder, if the text is the path of one. */
  public Optional<Path> find(Located<String> typed, Progress progress) {
    return candidates(typed).stream()
        .filter(place -> exists(place.base(), place.rest()))
        .findFirst()
        .map(place -> tidy(UserPaths.resolve(place.base(), place.rest(), progress)));
  }

  /**
   * An existing file or folder.
   *
   * @throws InputException at the place of the path, if it leads nowhere
   */
  public Path input(Located<String> typed, Progress progress) {
    return find(typed, progress).orElseThrow(() -> missing(typed));
  }

  private InputException missing(Located<String> typed) {
    String why = "no such file; check the path";
    try {
      UserPaths.requireExisting(firstCandidate(typed));
    } catch (InputException explained) {
      why = explained.diagnostics().get(0).message();
    }
    return new InputException(typed.location(), "cannot find '" + typed.value() + "': " + why);
  }

  /** A file or folder to write. */
  public Path output(Located<String> typed, Progress progress) {
    Path path = firstCandidate(typed);
    platformPart(typed.value())
        .map(ScriptPaths::projectName)
        .filter(name -> projectCalled(name).isEmpty())
        .map(name -> "there is no project '" + name + "', so this goes to '" + path + "'")
        .ifPresent(text -> progress.report(Diagnostic.warning(typed.location(), text)));
    return path;
  }

  private Path firstCandidate(Located<String> typed) {
    Place place = candidates(typed).get(0);
    try {
      return tidy(UserPaths.output(place.base(), place.rest()));
    } catch (InputException noPath) {
      throw new InputException(typed.location(), noPath.diagnostics().get(0).message());
    }
  }

  private record Place(Path base, String rest) {}

  private List<Place> candidates(Located<String> typed) {
    String text = typed.value().strip();
    Optional<String> inPlatform = platformPart(text);
    if (inPlatform.isPresent()) {
      // A project that was renamed, or copied out of its workspace, is most likely this one.
      String name = projectName(inPlatform.get());
      String rest = decoded(inPlatform.get()).substring(name.length()).replaceFirst("^/+", "");
      return projectCalled(name)
          .map(Stream::of)
          .orElseGet(() -> Stream.concat(Stream.of(project()), bases.stream()))
          .map(base -> new Place(base, rest))
          .toList();
    }
    String path = text.startsWith("file:") ? localPath(text) : text;
    return bases.stream().map(base -> new Place(base, path)).toList();
  }

  private static boolean isUri(String typed) {
    return typed.startsWith("platform:") || typed.startsWith("file:");
  }

  private static Optional<String> platformPart(String typed) {
    String text = typed.strip().replace('\\', '/');
    return Stream.of(RESOURCE, PLUGIN)
        .filter(text::startsWith)
        .findFirst()
        .map(prefix -> text.substring(prefix.length()));
  }

  private static String projectName(String platformPart) {
    return decoded(platformPart).replaceFirst("(?s)/.*", "");
  }

  private static String decoded(String part) {
    return org.eclipse.emf.common.util.URI.decode(part);
  }

  private static String localPath(String uri) {
    return decoded(uri.replaceFirst("^file:(//(?=/))?(/(?=[A-Za-z]:))?", ""));
  }

  private Optional<Path> projectCalled(String name) {
    Stream<Path> enclosing =
        ancestors.stream().filter(folder -> isCalled(folder.toAbsolutePath(), name));
    Stream<Path> neighbours =
        ancestors.stream()
            .filter(folder -> !name.isEmpty() && exists(folder, name))
            .map(folder -> UserPaths.resolve(folder, name, Progress.NONE))
            .filter(Files::isDirectory);
    return registry.project(name).or(() -> Stream.concat(enclosing, neighbours).findFirst());
  }

  private static boolean isCalled(Path folder, String name) {
    return String.valueOf(folder.normalize().getFileName()).equals(name);
  }

  /** Drops {@code ..} and the like, unless a symbolic link gives them another meaning. */
  private static Path tidy(Path path) {
    try {
      return !Files.exists(path) || Files.isSameFile(path, path.normalize())
          ? path.normalize()
          : path;
    } catch (IOException differs) {
      return path;
    }
  }

  /** Relative to the working directory where it lies below that, for shorter messages. */
  private static Path shortened(Path absolute) {
    Path here = HERE.toAbsolutePath();
    return absolute.startsWith(here) ? here.relativize(absolute) : absolute;
  }
}
