package org.verisim.ide.vql;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.syntax.ParsedDocument;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.PackageImport;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.VqlProgram;
import org.verisim.vql.compile.VqlSource;

/** An edited query file, compiled against the metamodel and the other query files that it names. */
final class QueryContext {
  final VqlProgram program;
  final VqlSource source;
  final Set<Path> inputs = new LinkedHashSet<>();

  /** The file that each import led to. */
  final Map<PackageImport, Path> imported = new LinkedHashMap<>();

  private final Map<Location, Diagnostic> importErrors = new LinkedHashMap<>();
  private final ParsedDocument<QueryFile> document;

  QueryContext(Path file, ParsedDocument<QueryFile> document, NearbyFiles catalog) {
    this.document = document;
    NearbyFiles.Loaded metamodel = metamodel(file, catalog);
    inputs.addAll(metamodel.files());
    List<ParsedDocument<QueryFile>> library = new ArrayList<>();
    for (Path other : catalog.inProject(file, FileKind.QUERIES)) {
      if (!other.equals(file)
          && isRelated(
              catalog.queries(other).root(),
              other.resolveSibling("").equals(file.resolveSibling("")))) {
        library.add(catalog.queries(other));
        inputs.add(other);
      }
    }
    program = new VqlProgram(metamodel.vocabulary(), List.of(document), library);
    source = program.sources().get(0);
    program.compile(Progress.NONE);
  }

  private boolean isRelated(QueryFile other, boolean beside) {
    String name = other.getName();
    return beside
        || (name != null
            && (name.equals(document.root().getName()) || document.text().contains(name + ".")));
  }

  private NearbyFiles.Loaded metamodel(Path file, NearbyFiles catalog) {
    for (Import each : document.root().getImports()) {
      if (each instanceof PackageImport line && line.getUri() != null) {
        catalog
            .declaring(line.getUri(), file)
            .ifPresentOrElse(
                found -> imported.put(line, found),
                () -> blame(line, notFound(line.getUri(), catalog.importable(file).keySet())));
      }
    }
    // Beside other packages, Ecore is imported for its data types; its classes would only be noise.
    List<Path> files =
        imported.values().stream().distinct().collect(Collectors.toCollection(ArrayList::new));
    if (files.size() + importErrors.size() > 1) {
      files.remove(NearbyFiles.ECORE);
    }
    inputs.addAll(files);
    try {
      return catalog.metamodel(files);
    } catch (InputException broken) {
      imported.forEach(
          (line, path) -> {
            if (files.contains(path)) {
              blame(line, "the metamodel cannot be loaded: " + broken.diagnostics().get(0));
            }
          });
      return NearbyFiles.Loaded.NONE;
    }
  }

  private static String notFound(String uri, Set<String> known) {
    return "no .ecore file here has the nsURI \""
        + uri
        + '"'
        + (SpellingSuggestions.nearest(uri, known).isPresent()
            ? SpellingSuggestions.hint(uri, known)
            : "; put the metamodel into this project");
  }

  private void blame(PackageImport line, String message) {
    Location place =
        document.location(line, org.verisim.vql.ast.AstPackage.Literals.PACKAGE_IMPORT__URI);
    importErrors.put(place, Diagnostic.error(place, message));
  }

  List<Diagnostic> diagnostics() {
    Stream<Diagnostic> compiled =
        source.diagnostics().stream().filter(each -> !importErrors.containsKey(each.location()));
    return Stream.of(importErrors.values().stream(), compiled, document.syntaxErrors().stream())
        .flatMap(Function.identity())
        .toList();
  }
}
