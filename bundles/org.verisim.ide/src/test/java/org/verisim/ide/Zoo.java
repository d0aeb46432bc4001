package org.verisim.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.ide.files.HostWorkspace;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.results.TextProblem;
import org.verisim.syntax.TextSpan;

/** A tiny project on disk, and texts in which a '|' marks the caret. */
final class Zoo {
  static final String ECORE =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="zoo" nsURI="urn:zoo" nsPrefix="z">
        <eClassifiers xsi:type="ecore:EClass" name="Cage">
          <eStructuralFeatures xsi:type="ecore:EReference" name="animals" upperBound="-1" eType="#//Animal" containment="true"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Animal">
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="diet" eType="#//Diet"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="prey" eType="#//Animal"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EEnum" name="Diet">
          <eLiterals name="GRASS"/>
          <eLiterals name="MEAT" value="1"/>
        </eClassifiers>
      </ecore:EPackage>
      """;

  final Path folder;
  private final LanguageServices services;

  Zoo(Path folder) throws IOException {
    this.folder = folder;
    write(".project", "");
    Files.createDirectory(folder.resolve("configs"));
    write("model/zoo.ecore", ECORE);
    write(
        "rules.vql",
        """
        package zoo.rules
        import "urn:zoo"
        /** One animal hunts another. */
        pattern hunts(a: Animal, b: Animal) { Animal.prey(a, b); }
        @Constraint(message = "it eats itself") pattern cannibal(a: Animal) { find hunts(a, a); }
        """);
    services =
        new LanguageServices(
            new HostWorkspace() {
              @Override
              public Map<String, Path> projects() {
                return Map.of("park", folder);
              }
            });
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  LanguageAnalysis analyse(String name, String marked) {
    return services.analyse(folder.resolve(name), marked.replace("|", ""));
  }

  List<String> proposals(String name, String marked) {
    return analyse(name, marked).completions(marked.indexOf('|')).stream()
        .map(CompletionProposal::label)
        .toList();
  }

  /** The text after accepting the first proposal. */
  String completed(String name, String marked) {
    CompletionProposal first = analyse(name, marked).completions(marked.indexOf('|')).get(0);
    return replaced(marked.replace("|", ""), first.replaced(), first.insertion());
  }

  List<TextProblem> errors(String name, String marked) {
    return analyse(name, marked).report().problems().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  /** The text after the first quick fix that it gets. */
  String fixed(String name, String text) {
    List<TextProblem> problems = analyse(name, text).report().problems();
    return problems.stream()
        .flatMap(
            problem ->
                problem.replacement().map(meant -> replaced(text, problem.span(), meant)).stream())
        .findFirst()
        .orElseGet(problems::toString);
  }

  NameExplanation explain(String name, String marked) {
    return analyse(name, marked).explain(marked.indexOf('|')).orElseThrow();
  }

  /** The file and line that a link leads to. */
  String target(String name, String marked) {
    Location place = explain(name, marked).definition().orElseThrow();
    return Path.of(place.file()).getFileName() + ":" + place.line();
  }

  /** Each coloured piece of a text, with its kind. */
  String colours(String name, String text) {
    return analyse(name, text).highlights().stream()
        .map(each -> text.substring(each.span().start(), each.span().end()) + "=" + each.kind())
        .collect(Collectors.joining(" "));
  }

  private static String replaced(String text, TextSpan span, String insertion) {
    return text.substring(0, span.start()) + insertion + text.substring(span.end());
  }
}
