package org.verisim.run.domain;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.emf.Metamodel;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.batch.ModelChecker;
import org.verisim.run.spec.DomainSpec;
import org.verisim.vql.CompiledPatterns;
import org.verisim.vql.compile.VqlCompiler;

/** A metamodel and the patterns over it, with the files that they came from. */
public record LoadedDomain(Metamodel metamodel, CompiledPatterns queries, DomainSpec files) {

  /** Reads the metamodel while the VQL parser starts up on another thread. */
  public static LoadedDomain load(DomainSpec files, Progress progress) {
    List<Path> queries = files.queries();
    progress.begin("Loading", 0);
    WarmUp.initialiseEmf();
    if (!queries.isEmpty()) {
      WarmUp.start();
    }
    Metamodel metamodel = Metamodel.load(files.metamodels(), progress);
    List<Path> queryFiles =
        queries.stream().map(file -> UserPaths.resolve(file, progress)).toList();
    CompiledPatterns compiled =
        VqlCompiler.compile(
            queryFiles,
            metamodel.schema(),
            metamodel.packageNames(),
            metamodel.derivedFeaturePatterns(),
            progress);
    return new LoadedDomain(metamodel, compiled, new DomainSpec(files.metamodels(), queryFiles));
  }

  public Schema schema() {
    return metamodel.schema();
  }

  /** What a solver must satisfy: the chosen constraints, and those that no user can switch off. */
  public List<Constraint> withImplied(List<Constraint> chosen) {
    return Stream.of(chosen, metamodel.constraints(), queries.derivedConstraints())
        .flatMap(List::stream)
        .toList();
  }

  /** Checks the structure and every constraint. */
  public ModelChecker checker() {
    return new ModelChecker(withImplied(queries.constraints()));
  }
}
