package org.verisim.tasks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.DomainSpec;
import org.verisim.run.spec.EngineSpec;
import org.verisim.run.spec.FileSpec;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.PatternName;
import org.verisim.run.spec.ProblemSpec;
import org.verisim.run.spec.RealismSpec;
import org.verisim.run.spec.SearchSpec;
import org.verisim.run.spec.SolverChoice;
import org.verisim.run.spec.StartSource;
import org.verisim.tasks.paths.OutputPaths;
import org.verisim.tasks.paths.ScriptPaths;
import org.verisim.tasks.script.ConfigOptions;
import org.verisim.tasks.script.GenerateTask;
import org.verisim.tasks.script.ModelSource;
import org.verisim.tasks.script.SolverName;

/** Makes the specification of a {@code generate} task. A part with an error is left out. */
record GenerationCompiler(
    GenerateTask task, ScriptPaths paths, ErrorCollector errors, Progress progress) {
  GenerationSpec compile(DomainSpec domain, OutputPaths to, TaskOverrides overrides) {
    GenerateTask.Outputs outputs = task.outputs();
    Optional<RealismSpec> realism = errors.attempt(this::realism);
    return new GenerationSpec(
        task.location(),
        domain,
        problem(),
        realism.orElse(
            new RealismSpec(null, Located.nowhere(GuideName.LEARNED), Located.nowhere(1), false)),
        search(overrides),
        new FileSpec(
            outputs.format(),
            outputs.extension(),
            outputs.xmiIds(),
            task.options().logLevel(),
            to.log(),
            to.debug(),
            to.statistics()),
        new Destination(
            to.folder(),
            realism.isPresent() ? to.report() : null,
            outputs.overwrite() || overrides.overwrite()));
  }

  private ProblemSpec problem() {
    GenerateTask.Domain domain = task.domain();
    return new ProblemSpec(
        domain.metamodel(),
        domain.exclusions(),
        domain.constraints(),
        task.options().optionalConstraints(),
        domain.violate(),
        domain.root(),
        task.objectScopes(),
        task.valueScopes(),
        errors.map(domain.partialModels(), this::start),
        task.options().ignoredAttributes(),
        task.objectives());
  }

  private StartSource start(ModelSource source) {
    Located<Path> place = input(source.path());
    List<Located<Path>> excluding = new ArrayList<>();
    for (Located<String> name : source.excluding()) {
      Path inside = UserPaths.resolve(place.value(), name.value(), progress);
      excluding.add(
          new Located<>(
              Files.exists(inside) ? inside : paths.find(name, progress).orElse(inside),
              name.location()));
    }
    return new StartSource(place, excluding);
  }

  private Located<Path> input(Located<String> written) {
    return new Located<>(paths.input(written, progress), written.location());
  }

  /**
   * The examples are those of {@code like}, or else of the VIATRA Solver's option {@code domain}.
   */
  private RealismSpec realism() {
    GenerateTask.Realism written = task.realism();
    Located<GuideName> guide = written.guide();
    Located<String> like = written.like();
    Located<String> name = written.domain();
    if (like == null && guide != null) {
      if (name == null) {
        throw new InputException(
            guide.location(),
            "a guide needs examples; add like = \"...\" with a folder of samples or a profile");
      }
      like = new Located<>("data/" + name.value(), name.location());
    }
    // The VIATRA Solver's files set this option where it means nothing.
    boolean allowViolations = written.allowMustViolations() && like != null;
    PatternName violate = task.domain().violate();
    if (allowViolations && violate != null) {
      progress.report(
          Diagnostic.warning(
              violate.name().location(),
              "these models break this constraint alone, so allow-must-violations has no effect; remove it"));
      allowViolations = false;
    }
    return new RealismSpec(
        like == null ? null : input(like),
        guide == null ? Located.nowhere(GuideName.LEARNED) : guide,
        written.representatives(),
        allowViolations);
  }

  private SearchSpec search(TaskOverrides overrides) {
    GenerateTask.Search search = task.search();
    ConfigOptions options = task.options();
    SolverChoice solver =
        switch (search.solver() == null ? SolverName.AUTO : search.solver().value()) {
          case ALLOY, SAT -> SolverChoice.SAT;
          case GRAPH -> SolverChoice.GRAPH;
          case AUTO, VIATRA, SMT, TPTP -> SolverChoice.AUTO;
        };
    return new SearchSpec(
        search.number(),
        search.runs(),
        overrides.seedOr(Objects.requireNonNullElse(search.seed(), 0L)),
        solver,
        options.diversityRange(),
        options.runtime() == null ? null : options.runtime().value(),
        options.memory(),
        search.provingGaps(),
        errors
            .attempt(() -> EngineSpec.of(search.spark(), search.master()))
            .orElse(EngineSpec.LOCAL));
  }
}
