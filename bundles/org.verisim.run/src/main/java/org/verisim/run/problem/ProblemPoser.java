package org.verisim.run.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;
import org.verisim.run.domain.DomainCache;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.RealismGuide;
import org.verisim.run.like.ReferenceModels;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.GenerationRules;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.ObjectScope;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.PatternName;
import org.verisim.run.spec.ProblemSpec;
import org.verisim.run.spec.ScopeCount;
import org.verisim.run.spec.ValueScope;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** Looks up a specification's names and makes its problem, with all errors at once. Used once. */
public final class ProblemPoser {
  private final GenerationSpec spec;
  private final ProblemSpec asked;
  private final LoadedDomain domain;
  private final Progress progress;
  private final ErrorCollector errors = new ErrorCollector();
  private final List<OptimisationGoal> goals = new ArrayList<>();
  private final List<Function<Problem, Constraint>> thresholds = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();

  private ProblemPoser(GenerationSpec spec, LoadedDomain domain, Progress progress) {
    this.spec = spec;
    this.asked = spec.problem();
    this.domain = domain;
    this.progress = progress;
  }

  /**
   * Loads what the specification names, and searches for no model of it.
   *
   * @throws InputException with all errors that were found
   * @throws UnsatisfiableException if the scopes plainly clash
   */
  public static PosedProblem pose(GenerationSpec spec, DomainCache domains, Progress progress) {
    GenerationRules.check(spec);
    boolean narrowsSchema =
        spec.problem().valueScopes().stream().anyMatch(ValueScope.Listed.class::isInstance);
    LoadedDomain domain =
        narrowsSchema
            ? domains.own(spec.domain(), progress)
            : domains.shared(spec.domain(), progress);
    return new ProblemPoser(spec, domain, progress).pose();
  }

  private PosedProblem pose() {
    ProblemBuilder builder = new ProblemBuilder(domain);
    MetamodelChoice choice =
        new MetamodelChoice(
            asked.vocabulary(), new ElementLookup(domain.metamodel()), errors, progress);
    ElementLookup elements = choice.elements();
    List<Constraint> chosen = chooseConstraints();
    errors.each(asked.objectives(), this::addObjective);
    Graph start = readStart(elements);
    errors.each(asked.objectScopes(), scope -> builder.scope(scope(scope, elements, start)));
    errors.each(Stream.ofNullable(asked.root()).toList(), root -> setRoot(root, elements, builder));
    errors.each(
        asked.exclusions(), name -> StrictExclusions.apply(name, elements, builder, progress));
    Optional<ReferenceModels> examples =
        Optional.ofNullable(spec.realism().examples())
            .flatMap(place -> errors.attempt(() -> readExamples(place.value())));
    errors.throwIfAny();
    ViolationRequest violation = violation(chosen);

    if (asked.root() == null && start == null) {
      examples.ifPresent(found -> builder.root(found.root(), spec.origin()));
    }
    List<Constraint> implied =
        new ArrayList<>(asked.vocabulary().isEmpty() ? List.of() : choice.applyTo(builder));
    if (start != null) {
      builder.start(start);
    }
    builder.constraints(chosen);
    Problem plain = builder.build(progress);
    ValueScopes values = new ValueScopes(asked.valueScopes(), plain, progress);
    implied.addAll(values.constraints());
    thresholds.forEach(threshold -> implied.add(threshold.apply(plain)));
    Problem problem =
        plain.withConstraints(
            Stream.concat(plain.constraints().stream(), implied.stream()).toList());

    spec.inputs().stream().filter(Files::isRegularFile).forEach(inputs::add);
    RealismGuide realism =
        examples.map(found -> new RealismGuide(found, spec.realism(), chosen)).orElse(null);
    return new PosedProblem(
        spec,
        domain,
        problem,
        chosen,
        violation,
        goals,
        values.counts(),
        realism,
        inputs.stream().distinct().toList());
  }

  private ReferenceModels readExamples(Path place) {
    return spec.realism().guide().value() != GuideName.LEARNED && Files.isDirectory(place)
        ? ReferenceModels.Picked.read(domain, place, progress)
        : ReferenceModels.read(domain, place, progress);
  }

  private ViolationRequest violation(List<Constraint> chosen) {
    PatternName name = asked.violate();
    return name == null
        ? ViolationRequest.NONE
        : ViolationRequest.of(name.toString(), name.name().location(), domain, chosen);
  }

  private List<Constraint> chooseConstraints() {
    List<NameSelection<PatternName>> block = asked.constraints();
    if (block == null) {
      return domain.queries().constraints();
    }
    if (block.isEmpty() && spec.origin().isKnown() && !domain.queries().constraints().isEmpty()) {
      progress.report(
          Diagnostic.warning(
              spec.origin(),
              "this task uses none of the imported constraints; add constraints = { package %s }"
                  .formatted(domain.queries().packageNames().get(0))));
    }
    return new PatternLookup(domain).constraints(block, errors, progress);
  }

  private void addObjective(Objective objective) {
    PatternLookup patterns = new PatternLookup(domain);
    List<CostFunction.Part> parts =
        objective.cost().stream()
            .map(term -> new CostFunction.Part(patterns.pattern(term.pattern()), term.weight()))
            .toList();
    CostFunction cost = new CostFunction(parts, objective.location());
    if (objective instanceof Objective.Threshold threshold) {
      thresholds.add(problem -> cost.keeping(threshold.comparison(), threshold.limit(), problem));
    } else {
      goals.add(new OptimisationGoal(cost, ((Objective.Extremum) objective).maximize()));
    }
  }

  private @Nullable Graph readStart(ElementLookup elements) {
    IgnoredAttributes placeholders =
        new IgnoredAttributes(asked.ignoredAttributes(), elements, errors);
    if (asked.startModels().isEmpty()) {
      return null;
    }
    StartModelReader reader = new StartModelReader(domain.metamodel(), errors, progress);
    Optional<Graph> start = reader.read(asked.startModels());
    inputs.addAll(reader.files());
    start.ifPresent(placeholders::applyTo);
    return start.orElse(null);
  }

  private static TypeScopeBound scope(
      ObjectScope scope, ElementLookup elements, @Nullable Graph start) {
    NodeType type = scope.type() == null ? null : elements.type(scope.type());
    int given = start == null ? 0 : type == null ? start.size() : start.count(type);
    ScopeCount total = scope.count().inTotal(given);
    return new TypeScopeBound(type, new Bounds(total.min(), total.max()), scope.location());
  }

  private static void setRoot(ElementName root, ElementLookup elements, ProblemBuilder builder) {
    if (root.member() != null) {
      throw new InputException(
          root.member().location(), "the root is a class; write Class or package::Class");
    }
    builder.root(elements.type(root), root.classifier().location());
  }
}
