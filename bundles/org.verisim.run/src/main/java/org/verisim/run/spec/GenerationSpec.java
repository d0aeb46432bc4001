package org.verisim.run.spec;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.base.Located;
import org.verisim.base.Location;

/**
 * A request for models. The shell, the API, task files and the wizard can each set every component,
 * here and in the parts; {@code SpecificationParityTest} holds them to that.
 */
public record GenerationSpec(
    Location origin,
    DomainSpec domain,
    ProblemSpec problem,
    RealismSpec realism,
    SearchSpec search,
    FileSpec files,
    Destination destination)
    implements TaskSpec, Serializable {
  /** The files that it reads and must not replace, whoever wrote them. */
  public List<Path> inputs() {
    return Stream.of(
            origin.isKnown() ? Stream.of(Path.of(origin.file())) : Stream.<Path>empty(),
            problem.startModels().stream().map(source -> source.place().value()),
            Stream.ofNullable(realism.examples()).map(Located::value),
            domain.all().stream())
        .flatMap(paths -> paths)
        .toList();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.models(this);
  }
}
