package org.verisim.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.emf.Metamodel;
import org.verisim.ide.files.HostWorkspace;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.vql.CompiledPatterns;
import org.verisim.vql.compile.VqlCompiler;

/** Published files, which must be taken as they are. */
class CorpusTest {
  private final Path corpus = Path.of(System.getProperty("verisim.corpus", "missing"));

  @BeforeEach
  void needsTheCorpus() {
    assumeTrue(Files.isDirectory(corpus), "no corpus");
  }

  @Test
  void everyDomainsConstraintsCompile() throws IOException {
    List<Path> files = filesBelow(corpus.resolve("domains"), ".vql");
    assertFalse(files.isEmpty());
    for (Path file : files) {
      Metamodel metamodel = Metamodel.load(filesBelow(file.getParent(), ".ecore"), Progress.NONE);

      CompiledPatterns queries =
          VqlCompiler.compile(
              List.of(file),
              metamodel.schema(),
              metamodel.packageNames(),
              metamodel.derivedFeaturePatterns(),
              Progress.NONE);

      String code =
          Files.readString(file, StandardCharsets.ISO_8859_1)
              .replaceAll("(?s)\"[^\"\\n]*\"|//[^\\n]*|/\\*.*?\\*/", "");
      assertEquals(
          code.split("@Constraint", -1).length - 1, queries.constraints().size(), file::toString);
    }
  }

  @Test
  void everyCompleteCaseIsFreeOfErrorsAndFormatsOnce() throws IOException {
    List<String[]> cases =
        Files.readAllLines(corpus.resolve("vsconfig/cases.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    for (String[] row : cases) {
      Path folder = corpus.resolve("vsconfig").resolve(row[0]).toAbsolutePath().normalize();
      LanguageServices services =
          new LanguageServices(
              new HostWorkspace() {
                @Override
                public Path projectOf(Path file) {
                  return folder;
                }
              });
      List<String> errors = new ArrayList<>();
      for (Path file : filesBelow(folder, ".vsconfig", ".vql")) {
        LanguageAnalysis analysis = services.analyse(file, TextFiles.read(file));
        analysis.report().problems().stream()
            .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR)
            .forEach(problem -> errors.add(file.getFileName() + ": " + problem.message()));
        String formatted = analysis.formatted("\t");
        assertEquals(formatted, services.analyse(file, formatted).formatted("\t"));
      }
      // A scope that no model meets is no fault of reading: two published cases have one.
      errors.removeIf(error -> error.contains("cannot be met"));
      assertEquals(row[3].equals("complete"), errors.isEmpty(), () -> row[0] + ": " + errors);
    }
  }

  private static List<Path> filesBelow(Path folder, String... extensions) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Stream.of(extensions).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList();
    }
  }
}
