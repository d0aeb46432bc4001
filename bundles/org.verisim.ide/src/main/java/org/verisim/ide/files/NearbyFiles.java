package org.verisim.ide.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.emf.Metamodel;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.ParsedDocument;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.QueryVocabulary;

/** The metamodels and query files around an edited file. Thread-safe. */
public final class NearbyFiles {
  /** Stands for EMF's own Ecore among the files of a metamodel. */
  public static final Path ECORE = Path.of("ecore");

  /** A search gives up after so many entries, since it runs while the user types. */
  private static final int MOST_ENTRIES = 20_000;

  private static final Set<String> BUILD_FOLDERS = Set.of("target", "bin", "node_modules");
  private static final java.util.regex.Pattern NS_URI =
      java.util.regex.Pattern.compile("\\snsURI\\s*=\\s*([\"'])(.*?)\\1");

  private final HostWorkspace workspace;
  private final FileCache<Path, List<String>> namespaces = new FileCache<>(2_000);
  private final FileCache<Path, ParsedDocument<QueryFile>> queries = new FileCache<>(200);
  private final FileCache<List<Path>, Loaded> metamodels = new FileCache<>(16);

  /** A metamodel, and all the files that it came from. */
  public record Loaded(QueryVocabulary vocabulary, Set<Path> files) {
    public static final Loaded NONE =
        new Loaded(new QueryVocabulary(new SchemaBuilder().build(), Map.of(), Map.of()), Set.of());
  }

  public NearbyFiles(HostWorkspace workspace) {
    this.workspace = workspace;
  }

  public HostWorkspace workspace() {
    return workspace;
  }

  /** The files of a kind in the file's project, nearest first. */
  public List<Path> inProject(Path file, FileKind kind) {
    Set<Path> found = new LinkedHashSet<>();
    Path folder = file.resolveSibling("");
    for (Path root : new LinkedHashSet<>(List.of(folder, workspace.projectOf(file)))) {
      found.addAll(below(root, kind));
    }
    return found.stream()
        .sorted(Comparator.comparingInt(each -> folder.relativize(each).getNameCount()))
        .toList();
  }

  /**
   * Those of its own project, and then of the others, which are searched only if it comes to that.
   */
  public Stream<Path> inWorkspace(Path file, FileKind kind) {
    Stream<Supplier<List<Path>>> own = Stream.of(() -> inProject(file, kind));
    Stream<Supplier<List<Path>>> others =
        workspace.projects().values().stream().map(root -> () -> below(root, kind));
    return Stream.concat(own, others).flatMap(search -> search.get().stream());
  }

  /** Breadth first, so that giving up loses the remotest files. */
  private static List<Path> below(Path root, FileKind kind) {
    List<Path> found = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    int seen = 0;
    while (!folders.isEmpty() && seen < MOST_ENTRIES) {
      for (Path entry : entries(folders.remove())) {
        seen++;
        String name = String.valueOf(entry.getFileName());
        if (kind.includes(entry)) {
          found.add(entry);
        } else if (!name.endsWith(".xmi")
            && !BUILD_FOLDERS.contains(name)
            && Files.isDirectory(entry, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
          folders.add(entry);
        }
      }
    }
    return found;
  }

  /** What a folder holds, sorted and without hidden files; nothing if it cannot be listed. */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unlistable) {
      return List.of();
    }
  }

  /** The nsURIs that an .ecore file declares. Its text is searched, since it may be broken. */
  public List<String> namespacesOf(Path ecore) {
    return namespaces.get(
        ecore,
        () ->
            NS_URI
                .matcher(textOrNothing(ecore))
                .results()
                .map(match -> match.group(2).replace("&amp;", "&"))
                .toList(),
        value -> List.of(ecore));
  }

  /** The nearest file that declares the nsURI, or else that of a registered package. */
  public Optional<Path> declaring(String nsUri, Path from) {
    if (nsUri.equals(QueryVocabulary.ECORE)) {
      return Optional.of(ECORE);
    }
    return inWorkspace(from, FileKind.METAMODEL)
        .filter(ecore -> namespacesOf(ecore).contains(nsUri))
        .findFirst()
        .or(() -> workspace.registeredPackage(nsUri));
  }

  /** Every nsURI that a file can import, and where each comes from. */
  public Map<String, String> importable(Path from) {
    Map<String, String> origins = new LinkedHashMap<>();
    inWorkspace(from, FileKind.METAMODEL)
        .forEach(
            ecore ->
                namespacesOf(ecore)
                    .forEach(uri -> origins.putIfAbsent(uri, String.valueOf(ecore.getFileName()))));
    origins.putIfAbsent(QueryVocabulary.ECORE, "built in");
    workspace.registeredPackages().forEach(uri -> origins.putIfAbsent(uri, "registered"));
    return origins;
  }

  /**
   * Loads .ecore files as one metamodel.
   *
   * @throws InputException if one is broken
   */
  public Loaded metamodel(List<Path> files) {
    return files.isEmpty()
        ? Loaded.NONE
        : metamodels.get(List.copyOf(files), () -> load(files), Loaded::files);
  }

  private static Loaded load(List<Path> files) {
    Metamodel metamodel = Metamodel.load(files, Progress.NONE);
    Set<Path> read = new LinkedHashSet<>(files);
    metamodel.schema().types().stream()
        .map(NodeType::location)
        .filter(location -> location.line() > 0)
        .forEach(location -> read.add(Path.of(location.file()).toAbsolutePath().normalize()));
    return new Loaded(
        new QueryVocabulary(
            metamodel.schema(), metamodel.packageNames(), metamodel.derivedFeaturePatterns()),
        read);
  }

  /** A saved query file; an empty one if it cannot be read. */
  public ParsedDocument<QueryFile> queries(Path file) {
    return queries.get(
        file,
        () -> VqlSyntax.LANGUAGE.parse(file.toString(), textOrNothing(file)),
        value -> List.of(file));
  }

  private static String textOrNothing(Path file) {
    try {
      return TextFiles.read(file);
    } catch (InputException unreadable) {
      return "";
    }
  }

  /** The place in an .ecore file that declares an enumeration or, given a name, its literal. */
  public static Optional<Location> enumDeclaration(
      Collection<Path> files, String enumeration, Optional<String> literal) {
    for (Path file : files) {
      String text = textOrNothing(file);
      Matcher start =
          java.util.regex.Pattern.compile(
                  "<[^<>]*EEnum\"[^<>]*\\sname=\"\\Q" + enumeration + "\\E\"")
              .matcher(text);
      if (start.find()) {
        int offset =
            literal
                .map(name -> text.indexOf("name=\"" + name + '"', start.end()))
                .filter(at -> at >= 0)
                .orElse(start.start());
        LineIndex lines = new LineIndex(text);
        return Optional.of(new Location(file.toString(), lines.line(offset), lines.column(offset)));
      }
    }
    return Optional.empty();
  }
}
