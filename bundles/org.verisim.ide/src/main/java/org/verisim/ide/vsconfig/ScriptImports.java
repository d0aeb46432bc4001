package org.verisim.ide.vsconfig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.tasks.read.ReadResult;
import org.verisim.vql.compile.PatternSymbol;
import org.verisim.vql.compile.QueryVocabulary;
import org.verisim.vql.compile.VqlProgram;
import org.verisim.vql.compile.VqlSource;
import org.verisim.vsconfig.ast.ImportNode;

/** What can be read of the metamodel and the patterns that a script imports. */
final class ScriptImports {
  final ScriptFiles files;
  final Set<Path> inputs = new LinkedHashSet<>();
  final Map<ImportNode, Path> found = new LinkedHashMap<>();
  final List<String> queryPackages;

  private final QueryVocabulary vocabulary;
  private final List<PatternSymbol> patterns = new ArrayList<>();

  ScriptImports(Path script, ReadResult reading, NearbyFiles catalog) {
    files = new ScriptFiles(script, reading.script(), catalog);
    List<ImportNode> lines = reading.document().root().getImports();
    vocabulary = metamodel(locate(lines, "epackage", FileKind.METAMODEL), catalog);
    List<Path> queries = locate(lines, "viatra", FileKind.QUERIES);
    VqlProgram program =
        new VqlProgram(vocabulary, queries.stream().map(catalog::queries).toList(), List.of());
    program.sources().forEach(source -> patterns.addAll(program.patterns().in(source)));
    queryPackages =
        program.sources().stream()
            .map(VqlSource::packageName)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
  }

  private List<Path> locate(List<ImportNode> lines, String keyword, FileKind kind) {
    Set<Path> located = new LinkedHashSet<>();
    for (ImportNode line : lines) {
      if (keyword.equals(line.getKind()) && line.getTarget() != null) {
        files
            .imported(kind, line.getTarget())
            .ifPresent(
                file -> {
                  found.put(line, file);
                  located.add(file);
                });
      }
    }
    inputs.addAll(located);
    return List.copyOf(located);
  }

  private QueryVocabulary metamodel(List<Path> located, NearbyFiles catalog) {
    try {
      NearbyFiles.Loaded loaded = catalog.metamodel(located);
      inputs.addAll(loaded.files());
      return loaded.vocabulary();
    } catch (InputException broken) { // which ScriptCheck reports
      return NearbyFiles.Loaded.NONE.vocabulary();
    }
  }

  /** Without those of Ecore and XMLType, unless they give the metamodel a class. */
  List<String> packageNames() {
    return vocabulary.schema().types().stream().map(NodeType::packageName).distinct().toList();
  }

  /** The classes of a package, or of all for null. A sub-package may be named with its parents. */
  List<NodeType> classesIn(@Nullable String packageName) {
    return vocabulary.schema().types().stream()
        .filter(
            type -> packageName == null || ("." + packageName).endsWith("." + type.packageName()))
        .toList();
  }

  List<PatternSymbol> patternsIn(@Nullable String packageName) {
    return patterns.stream()
        .filter(each -> packageName == null || each.source().packageName().equals(packageName))
        .toList();
  }

  List<DataType> enumerations() {
    return vocabulary.schema().attributes().stream()
        .map(Attribute::type)
        .filter(type -> type.kind() == ValueKind.ENUM)
        .distinct()
        .toList();
  }
}
