package org.verisim.ide.vsconfig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.ide.files.FileKind;
import org.verisim.run.pipeline.RunContext;
import org.verisim.run.pipeline.TaskPipeline;
import org.verisim.run.spec.TaskSpec;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.tasks.TaskCompiler;
import org.verisim.tasks.TaskOverrides;
import org.verisim.tasks.read.ReadResult;

/** Does all that a run does before it generates, and places every message in the script. */
final class ScriptCheck implements Progress {
  private final ReadResult reading;
  private final ScriptImports imports;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<Location> blamedImports = new HashSet<>();

  private ScriptCheck(ReadResult reading, ScriptImports imports) {
    this.reading = reading;
    this.imports = imports;
  }

  static List<Diagnostic> run(Path file, ReadResult reading, ScriptImports imports) {
    ScriptCheck check = new ScriptCheck(reading, imports);
    check.diagnostics.addAll(reading.diagnostics());
    if (reading.diagnostics().stream().noneMatch(ScriptCheck::isError)) {
      try {
        Consumer<List<TaskSpec>> validation =
            specs -> new TaskPipeline(specs, RunContext.forChecks(), check).validate();
        validation.accept(
            TaskCompiler.compile(reading.script(), file, imports.files, TaskOverrides.NONE, check)
                .orAllErrors(validation));
      } catch (InputException e) {
        e.diagnostics().forEach(check::report);
      } catch (UnsatisfiableException e) {
        e.clash().forEach(part -> check.report(Diagnostic.error(part.location(), part.message())));
      }
    }
    return List.copyOf(check.diagnostics);
  }

  private static boolean isError(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  /** Of other files, only the first error of each is passed on. A run's notes are not mistakes. */
  @Override
  public void report(Diagnostic diagnostic) {
    Location place = diagnostic.location();
    if (place.file().equals(reading.document().file())) {
      if (diagnostic.severity() != Diagnostic.Severity.NOTE) {
        diagnostics.add(withNearestPath(diagnostic));
      }
    } else if (isError(diagnostic) && !place.isKnown()) {
      diagnostics.add(
          Diagnostic.error(reading.script().tasks().get(0).location(), diagnostic.message()));
    } else if (isError(diagnostic)) {
      Path file = Path.of(place.file()).toAbsolutePath().normalize();
      Location where =
          new Location(String.valueOf(file.getFileName()), place.line(), place.column());
      Location line = importOf(file);
      if (blamedImports.add(line)) {
        diagnostics.add(
            Diagnostic.error(line, "mend " + where + " (" + diagnostic.message() + ")"));
      }
    }
  }

  private Location importOf(Path file) {
    return imports.found.entrySet().stream()
        .filter(each -> each.getValue().equals(file))
        .findFirst()
        .map(
            each ->
                reading
                    .document()
                    .location(
                        each.getKey(),
                        org.verisim.vsconfig.ast.AstPackage.Literals.IMPORT_NODE__TARGET))
        .orElseGet(() -> reading.script().tasks().get(0).location());
  }

  /**
   * A run suggests a file by its place on disk; a quick fix needs it as the script would write it.
   */
  private Diagnostic withNearestPath(Diagnostic diagnostic) {
    String blamed = reading.document().text(reading.span(diagnostic.location()));
    String path = blamed.length() > 2 ? blamed.substring(1, blamed.length() - 1) : "";
    String missing = "cannot find '" + path + "'";
    if (!diagnostic.message().startsWith(missing)) {
      return diagnostic;
    }
    List<String> known = new ArrayList<>(imports.files.continuations(path, any -> true));
    Stream.of(FileKind.values()).forEach(kind -> known.addAll(imports.files.inProject(kind)));
    String cure =
        SpellingSuggestions.nearest(path, known).isPresent()
            ? SpellingSuggestions.hint(path, known)
            : "; check the path";
    return Diagnostic.error(diagnostic.location(), missing + cure);
  }
}
