package org.verisim.run.cluster;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Bounds;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.generate.ModelRequest;
import org.verisim.run.generate.ModelSearch;
import org.verisim.run.like.LikeOptions;
import org.verisim.run.output.ModelWriter;
import org.verisim.run.problem.ProblemOptions;
import org.verisim.run.spec.OutputFormat;
import org.verisim.run.spec.SolverChoice;

/**
 * A {@link ModelRequest} in a form that can travel to another process.
 *
 * @param workingDirectory what the paths, which are as the user typed them, are relative to
 */
record PortableRequest(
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
    SolverChoice solver,
    OutputFormat format,
    boolean xmiIds)
    implements Serializable {

  /** What a worker needs to make and write models. */
  record Setup(ModelSearch generation, ModelWriter format) {}

  static PortableRequest of(ModelRequest request) {
    ProblemOptions problem = request.problem();
    return new PortableRequest(
        new File("").getAbsoluteFile(),
        request.domain().metamodelFiles().stream().map(Path::toFile).toList(),
        request.domain().queryFiles().stream().map(Path::toFile).toList(),
        problem.root(),
        problem.nodes(),
        List.copyOf(problem.scopes()),
        List.copyOf(problem.exclusions()),
        problem.start() == null ? null : problem.start().toFile(),
        request.like() == null ? null : request.like().toFile(),
        request.likeOptions(),
        request.violate(),
        request.solver(),
        request.format(),
        request.xmiIds());
  }

  /** Reads the input files again, to break the named constraint if there is one. */
  Setup load(@Nullable String violated, Progress progress) {
    ModelRequest request =
        new ModelRequest(
            LoadedDomain.load(
                metamodels.stream().map(this::absolute).toList(),
                queries.stream().map(this::absolute).toList(),
                progress),
            new ProblemOptions(
                root, nodes, scopes, exclusions, start == null ? null : absolute(start)),
            like == null ? null : absolute(like),
            likeOptions,
            violate,
            solver,
            format,
            xmiIds);
    return new Setup(request.generation(violated, progress), request.writer(null));
  }

  /** A worker's text, with the input files named as the user named them. */
  String asTyped(String text) {
    String typed = text;
    for (File file :
        Stream.of(metamodels.stream(), queries.stream(), Stream.ofNullable(start))
            .flatMap(files -> files)
            .toList()) {
      typed = typed.replace(absolute(file).toString(), file.toString());
    }
    return typed;
  }

  private Path absolute(File typed) {
    return workingDirectory.toPath().resolve(typed.toPath());
  }
}
