package org.verisim.api;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.domain.LoadedDomain;
import org.verisim.api.internal.like.LikeOptions;
import org.verisim.api.internal.problem.ProblemOptions;
import org.verisim.api.internal.spread.Recipe;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Bounds;

/**
 * Every option of a {@link Generator} that a model's bytes depend on, besides the seed.
 *
 * @param workingDirectory what the paths, which are as the user typed them, are relative to
 */
record GeneratorRecipe(
    File workingDirectory,
    List<File> metamodels,
    List<File> queries,
    @Nullable String root,
    @Nullable Bounds nodes,
    List<ProblemOptions.ClassScope> scopes,
    List<String> exclusions,
    @Nullable File start,
    @Nullable File like,
    LikeOptions likeOptions,
    @Nullable String violate,
    SolverKind solver,
    ModelFormat format,
    boolean xmiIds)
    implements Recipe {
  static GeneratorRecipe of(
      LoadedDomain domain,
      ProblemOptions problem,
      @Nullable Path like,
      LikeOptions likeOptions,
      @Nullable String violate,
      SolverKind solver,
      ModelFormat format,
      boolean xmiIds) {
    return new GeneratorRecipe(
        new File("").getAbsoluteFile(),
        domain.metamodelFiles().stream().map(Path::toFile).toList(),
        domain.queryFiles().stream().map(Path::toFile).toList(),
        problem.root(),
        problem.nodes(),
        List.copyOf(problem.scopes()),
        List.copyOf(problem.exclusions()),
        problem.start() == null ? null : problem.start().toFile(),
        like == null ? null : like.toFile(),
        likeOptions,
        violate,
        solver,
        format,
        xmiIds);
  }

  @Override
  public Setup load(@Nullable String violated, Progress progress) {
    LoadedDomain domain =
        LoadedDomain.load(
            metamodels.stream().map(this::absolute).toList(),
            queries.stream().map(this::absolute).toList(),
            progress);
    Generator generator = new Generator(domain).solver(solver).format(format).xmiIds(xmiIds);
    generator
        .guide(Guide.valueOf(likeOptions.guide().name()))
        .representatives(likeOptions.representatives())
        .allowViolations(likeOptions.allowViolations());
    Optional.ofNullable(like).map(this::absolute).ifPresent(generator::like);
    Optional.ofNullable(start).map(this::absolute).ifPresent(generator::start);
    Optional.ofNullable(root).ifPresent(generator::root);
    Optional.ofNullable(nodes).map(GeneratorRecipe::range).ifPresent(generator::nodes);
    Optional.ofNullable(violate).ifPresent(generator::violate);
    scopes.forEach(scope -> generator.scope(scope.className(), range(scope.bounds())));
    exclusions.forEach(generator::exclude);
    return generator.setUp(violated, progress);
  }

  @Override
  public String asTyped(String text) {
    String typed = text;
    for (File file :
        Stream.of(metamodels.stream(), queries.stream(), Stream.ofNullable(start))
            .flatMap(files -> files)
            .toList()) {
      typed = typed.replace(absolute(file).toString(), file.toString());
    }
    return typed;
  }

  private static Range range(Bounds bounds) {
    return bounds.upper() == Bounds.UNBOUNDED
        ? Range.atLeast(bounds.lower())
        : Range.between(bounds.lower(), bounds.upper());
  }

  private Path absolute(File typed) {
    return workingDirectory.toPath().resolve(typed.toPath());
  }
}
