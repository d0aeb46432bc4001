package org.verisim.vql.compile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.Schema;
import org.verisim.syntax.ParsedDocument;
import org.verisim.vql.CompiledPatterns;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.QueryFile;

/** Compiles .vql files against a schema. */
public final class VqlCompiler {
  private VqlCompiler() {}

  /**
   * Compiles every pattern of the files, which may call each other's.
   *
   * @param packageNames the name of each of the metamodel's packages, by its nsURI
   * @param derivedFeaturePatterns the qualified pattern names that the metamodel gives to features
   * @param progress receives the warnings
   * @throws InputException with every error that was found
   */
  public static CompiledPatterns compile(
      List<Path> files,
      Schema schema,
      Map<String, String> packageNames,
      Map<Feature, String> derivedFeaturePatterns,
      Progress progress) {
    if (files.isEmpty()) {
      return CompiledPatterns.NONE;
    }
    Map<Path, ParsedDocument<QueryFile>> documents = new LinkedHashMap<>();
    for (Path file : files) {
      progress.checkCancelled();
      documents.computeIfAbsent(
          file.toAbsolutePath().normalize(),
          same -> VqlSyntax.LANGUAGE.parse(file.toString(), TextFiles.read(file), progress));
    }
    refuseErrors(
        documents.values().stream().flatMap(each -> each.syntaxErrors().stream()).toList());
    QueryVocabulary vocabulary = new QueryVocabulary(schema, packageNames, derivedFeaturePatterns);
    VqlProgram program = new VqlProgram(vocabulary, List.copyOf(documents.values()), List.of());
    CompiledPatterns queries = program.compile(progress);
    refuseErrors(program.diagnostics());
    program.diagnostics().stream()
        .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING)
        .forEach(progress::report);
    if (queries.constraints().isEmpty() && queries.derivedFeatures().isEmpty()) {
      progress.report(
          Diagnostic.warning(
              Location.of(files.get(0)),
              "no pattern constrains the models; put @Constraint before each that must not match"));
    }
    return queries;
  }

  private static void refuseErrors(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors =
        diagnostics.stream().filter(each -> each.severity() == Diagnostic.Severity.ERROR).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }
}
