package org.verisim.tasks.write;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.FileSpec;
import org.verisim.run.spec.GenerationRules;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.LogLevel;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.PatternName;
import org.verisim.run.spec.ProblemSpec;
import org.verisim.run.spec.RealismSpec;
import org.verisim.run.spec.SearchSpec;
import org.verisim.run.spec.StartSource;
import org.verisim.tasks.read.VsConfigReader;
import org.verisim.tasks.script.TaskText;

/** Writes a specification as the task file that compiles to it. Defaults are left out. */
public final class GenerationWriter {
  private final Path folder;
  private final StringBuilder text = new StringBuilder("version 1\n");

  private GenerationWriter(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /**
   * The text of the file.
   *
   * @param folder where it will lie, to which its paths are relative
   * @throws InputException if options contradict each other, or the language cannot spell a name
   */
  public static String write(GenerationSpec spec, Path folder) {
    GenerationRules.check(spec);
    String text = new GenerationWriter(folder).file(spec);
    for (Diagnostic fault : VsConfigReader.read("", text).diagnostics()) {
      if (fault.severity() == Diagnostic.Severity.ERROR) {
        String line =
            text.lines()
                .skip(Math.max(0, fault.location().line() - 1))
                .findFirst()
                .orElse("")
                .strip();
        throw new InputException(
            Location.NOWHERE, "a task file cannot say '" + line + "': " + fault.message());
      }
    }
    return text;
  }

  private String file(GenerationSpec spec) {
    spec.domain()
        .metamodels()
        .forEach(file -> text.append("import epackage " + metamodel(file) + "\n"));
    spec.domain().queries().forEach(file -> text.append("import viatra " + input(file) + "\n"));
    text.append("\ngenerate {\n");
    problem(spec.problem(), !spec.domain().queries().isEmpty());
    realism(spec.realism());
    search(spec.search());
    block("config", options(spec));
    files(spec.files(), spec.destination());
    return text.append("}\n").toString();
  }

  private void problem(ProblemSpec problem, boolean hasQueries) {
    block(
        "metamodel",
        problem.vocabulary().stream()
            .map(entry -> EntrySyntax.selection(entry, EntrySyntax::element))
            .toList());
    block("exclude", problem.exclusions().stream().map(EntrySyntax::element).toList());
    List<NameSelection<PatternName>> constraints = problem.constraints();
    if (constraints != null) {
      block(
          "constraints",
          constraints.stream()
              .map(entry -> EntrySyntax.selection(entry, PatternName::toString))
              .toList());
    } else if (hasQueries) {
      entry("constraints", "all");
    }
    block("partial-model", problem.startModels().stream().map(this::start).toList());
    optional("root", problem.root(), EntrySyntax::element);
    block(
        "scope",
        Stream.concat(
                problem.objectScopes().stream().map(EntrySyntax::scope),
                problem.valueScopes().stream().map(EntrySyntax::scope))
            .toList());
    block("objectives", problem.objectives().stream().map(EntrySyntax::objective).toList());
    optional("violate", problem.violate(), PatternName::toString);
  }

  private String start(StartSource source) {
    String place = input(source.place().value());
    return source.excluding().isEmpty()
        ? place
        : source.excluding().stream()
            .map(
                excluded ->
                    path(excluded.value(), source.place().value().toAbsolutePath().normalize()))
            .collect(Collectors.joining(", ", "folder " + place + " excluding { ", " }"));
  }

  private void realism(RealismSpec realism) {
    if (realism.examples() != null) {
      entry("like", input(realism.examples().value()));
      entry("guide", realism.guide().value().spelling());
      unless(1, "representatives", realism.representatives().value());
    }
  }

  private void search(SearchSpec search) {
    unless("auto", "solver", search.solver().name().toLowerCase(Locale.ROOT));
    entry("number", search.count());
    unless(1, "runs", search.runs());
    entry("seed", search.seed());
    unless(false, "coverage", search.provingGaps());
    unless("local", "engine", search.engine().spark() ? "spark" : "local");
    optional("master", search.engine().master(), TaskText::quoted);
  }

  private static List<String> options(GenerationSpec spec) {
    SearchSpec search = spec.search();
    List<String> options = new ArrayList<>();
    Optional.ofNullable(search.runtime())
        .ifPresent(limit -> options.add("runtime = " + limit.toSeconds()));
    Optional.ofNullable(search.memory())
        .ifPresent(limit -> options.add("memory = " + limit.value()));
    if (spec.files().logLevel() != LogLevel.NONE) {
      options.add("log-level = " + spec.files().logLevel().spelling());
    }
    Optional.ofNullable(search.diversityRange())
        .ifPresent(range -> options.add(option("diversity-range", range.value())));
    if (!spec.problem().ignoredAttributes().isEmpty()) {
      options.add(
          option(
              "ignored-attributes",
              spec.problem().ignoredAttributes().stream()
                  .map(EntrySyntax::ignored)
                  .collect(Collectors.joining(", "))));
    }
    if (spec.problem().optionalConstraints()) {
      options.add(option("optional-wf", true));
    }
    if (spec.realism().allowViolations()) {
      options.add(option("allow-must-violations", true));
    }
    return options;
  }

  private static String option(String key, Object value) {
    return TaskText.quoted(key) + " = " + TaskText.quoted(value.toString());
  }

  private void files(FileSpec files, Destination destination) {
    unless("xmi", "format", files.format().spelling());
    optional("extension", files.extension(), extension -> TaskText.quoted(extension.value()));
    unless(false, "xmi-ids", files.xmiIds());
    entry("output", output(destination.folder()));
    optional("report", destination.report(), this::output);
    optional("log", files.log(), this::output);
    optional("debug", files.debug(), this::output);
    optional("statistics", files.statistics(), this::output);
    unless(false, "overwrite", destination.overwrite());
  }

  private void block(String key, List<String> items) {
    if (items.size() == 1) {
      entry(key, "{ " + items.get(0) + " }");
    } else if (!items.isEmpty()) {
      entry(key, "{\n\t\t" + String.join(",\n\t\t", items) + "\n\t}");
    }
  }

  private <T> void optional(String key, @Nullable T value, Function<T, String> spelling) {
    if (value != null) {
      entry(key, spelling.apply(value));
    }
  }

  private void unless(Object usual, String key, Object value) {
    if (!value.equals(usual)) {
      entry(key, value);
    }
  }

  private void entry(String key, Object value) {
    text.append('\t').append(key).append(" = ").append(value).append('\n');
  }

  /** The word {@code ecore} stands for Ecore itself, which a task file imports by its nsURI. */
  private String metamodel(Path file) {
    return file.toString().equals("ecore") && !Files.isRegularFile(file)
        ? TaskText.quoted(EcorePackage.eNS_URI)
        : input(file);
  }

  private String input(Path typed) {
    return path(UserPaths.resolve(typed, Progress.NONE), folder);
  }

  private String output(Path file) {
    return path(file, folder);
  }

  private static String path(Path file, Path base) {
    Path absolute = file.toAbsolutePath().normalize();
    Path shown = absolute.startsWith(base.getRoot()) ? base.relativize(absolute) : absolute;
    String path = shown.toString().replace(File.separatorChar, '/');
    return TaskText.quoted(path.isEmpty() ? "." : path);
  }
}
