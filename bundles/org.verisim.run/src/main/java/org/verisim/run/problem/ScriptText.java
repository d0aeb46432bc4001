package org.verisim.run.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Schema;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.LikeOptions;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.spec.SolverChoice;
import org.verisim.vql.CompiledPatterns;

/** Writes options as the .vsconfig file that asks for the same models. */
public final class ScriptText {
  private final LoadedDomain domain;
  private final Path folder;
  private final StringBuilder text = new StringBuilder();

  /** Paths are written relative to the folder that the file will lie in. */
  public ScriptText(LoadedDomain domain, Path folder) {
    this.domain = domain;
    this.folder = folder.toAbsolutePath().normalize();
  }

  public String write(
      ProblemOptions problem,
      @Nullable Path like,
      LikeOptions likeness,
      @Nullable String violate,
      SolverChoice solver,
      SeriesOptions series,
      Path output) {
    text.append("version 1\n");
    domain.metamodelFiles().forEach(file -> text.append("import epackage " + quoted(file) + "\n"));
    domain.queryFiles().forEach(file -> text.append("import viatra " + quoted(file) + "\n"));
    text.append("\ngenerate {\n");
    if (!problem.exclusions().isEmpty()) {
      block("metamodel", packages(problem.exclusions()));
    }
    block("constraints", constraints());
    if (problem.start() != null) {
      block("partial-model", List.of(quoted(problem.start())));
    }
    if (problem.root() != null) {
      entry("root", problem.root());
    }
    block("scope", scopes(problem));
    if (violate != null) {
      entry("violate", violate.replaceFirst("\\.([^.:]+)$", "::$1"));
    }
    if (solver != SolverChoice.AUTO) {
      entry("solver", solver.name().toLowerCase(Locale.ROOT));
    }
    if (like != null) {
      entry("like", quoted(like));
      entry("guide", likeness.guide().spelling());
    }
    entry("number", series.count());
    entry("seed", series.seed());
    List<String> config = new ArrayList<>();
    if (series.timeout() != null) {
      config.add("runtime = " + Math.max(1, series.timeout().toSeconds()));
    }
    if (likeness.allowViolations()) {
      config.add("\"allow-must-violations\" = \"true\"");
    }
    block("config", config);
    entry("output", quoted(output));
    return text.append("}\n").toString();
  }

  private List<String> packages(List<String> exclusions) {
    Schema schema = domain.schema();
    List<String> entries = new ArrayList<>();
    for (String name :
        schema.types().stream().map(type -> type.packageName()).distinct().toList()) {
      List<String> own =
          exclusions.stream()
              .filter(
                  each -> ProblemResolver.excludedClass(schema, each).packageName().equals(name))
              .toList();
      entries.add(
          "package "
              + name
              + (own.isEmpty() ? "" : " excluding { " + String.join(", ", own) + " }"));
    }
    return entries;
  }

  private List<String> constraints() {
    return domain.queries().patterns().stream()
        .filter(pattern -> pattern.constraint().isPresent())
        .map(ScriptText::selector)
        .distinct()
        .toList();
  }

  private static String selector(CompiledPatterns.Entry pattern) {
    return pattern.packageName().isEmpty() ? pattern.name() : "package " + pattern.packageName();
  }

  private static List<String> scopes(ProblemOptions problem) {
    List<String> scopes = new ArrayList<>();
    if (problem.nodes() != null) {
      scopes.add("#node = " + problem.nodes());
    }
    problem.scopes().forEach(each -> scopes.add("#<" + each.className() + "> = " + each.bounds()));
    return scopes;
  }

  private void block(String key, List<String> items) {
    if (items.size() == 1) {
      entry(key, "{ " + items.get(0) + " }");
    } else if (!items.isEmpty()) {
      entry(key, "{\n\t\t" + String.join(",\n\t\t", items) + "\n\t}");
    }
  }

  private void entry(String key, Object value) {
    text.append('\t').append(key).append(" = ").append(value).append('\n');
  }

  private String quoted(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path shown = absolute.startsWith(folder.getRoot()) ? folder.relativize(absolute) : absolute;
    String path = shown.toString().replace('\\', '/').replace("\"", "\\\"");
    return '"' + (path.isEmpty() ? "." : path) + '"';
  }
}
