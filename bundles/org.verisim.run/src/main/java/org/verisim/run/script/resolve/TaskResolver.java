package org.verisim.run.script.resolve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.base.files.UserPaths;
import org.verisim.emf.LoadedModel;
import org.verisim.emf.ModelReader;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.RealismGuide;
import org.verisim.run.like.ReferenceModels;
import org.verisim.run.problem.ProblemBuilder;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.run.script.paths.ScriptPaths;
import org.verisim.run.script.settings.ErrorCollector;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.vsconfig.task.ElementName;
import org.verisim.vsconfig.task.GenerateTask;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.ModelSource;
import org.verisim.vsconfig.task.NameSelection;
import org.verisim.vsconfig.task.ObjectScope;
import org.verisim.vsconfig.task.Objective;
import org.verisim.vsconfig.task.PatternName;
import org.verisim.vsconfig.task.ScopeCount;

/** Makes a problem of one task. Used once. */
final class TaskResolver {
  private final GenerateTask task;
  private final LoadedDomain domain;
  private final ScriptPaths paths;
  private final Progress progress;
  private final ErrorCollector errors = new ErrorCollector();
  private final List<OptimisationGoal> goals = new ArrayList<>();
  private final List<Function<Problem, Constraint>> thresholds = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();

  TaskResolver(GenerateTask task, LoadedDomain domain, ScriptPaths paths, Progress progress) {
    this.task = task;
    this.domain = domain;
    this.paths = paths;
    this.progress = progress;
  }

  ResolvedTask resolve(int number) {
    ProblemBuilder builder = new ProblemBuilder(domain);
    MetamodelChoice choice =
        new MetamodelChoice(
            task.domain().metamodel(), new ElementLookup(domain.metamodel()), errors, progress);
    ElementLookup elements = choice.elements();
    List<Constraint> chosen = chooseConstraints();
    errors.each(task.objectives(), this::addObjective);
    Graph start = readStart(elements);
    errors.each(task.objectScopes(), scope -> builder.scope(scope(scope, elements, start)));
    errors.each(
        Stream.ofNullable(task.domain().root()).toList(), root -> setRoot(root, elements, builder));
    Optional<ReferenceModels> examples =
        errors
            .attempt(() -> Imitations.examples(task.realism(), domain, paths, progress))
            .flatMap(found -> found);
    errors.throwIfAny();
    if (task.domain().root() == null && start == null) {
      examples.ifPresent(found -> builder.root(found.root(), task.location()));
    }

    List<Constraint> implied = new ArrayList<>(choice.applyTo(builder));
    if (start != null) {
      builder.start(start);
    }
    builder.constraints(chosen);
    Problem plain = builder.build(progress);
    ValueScopes values = new ValueScopes(task.valueScopes(), plain, progress);
    implied.addAll(values.constraints());
    thresholds.forEach(threshold -> implied.add(threshold.apply(plain)));
    Problem problem =
        plain.withConstraints(
            Stream.concat(plain.constraints().stream(), implied.stream()).toList());
    inputs.add(paths.file());
    inputs.addAll(domain.metamodelFiles());
    inputs.addAll(domain.queryFiles());
    inputs.removeIf(file -> !Files.exists(file));
    RealismGuide imitation =
        examples
            .map(found -> new RealismGuide(found, Imitations.options(task.realism()), chosen))
            .orElse(null);
    return new ResolvedTask(
        number,
        task,
        domain,
        problem,
        chosen,
        violation(chosen),
        goals,
        values.counts(),
        imitation,
        inputs);
  }

  private ViolationRequest violation(List<Constraint> chosen) {
    PatternName name = task.domain().violate();
    return name == null
        ? ViolationRequest.NONE
        : ViolationRequest.of(name.toString(), name.name().location(), domain, chosen);
  }

  private List<Constraint> chooseConstraints() {
    List<NameSelection<PatternName>> block = task.domain().constraints();
    if (block.isEmpty() && !domain.queries().constraints().isEmpty()) {
      progress.report(
          Diagnostic.warning(
              task.location(),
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
        new IgnoredAttributes(task.options().ignoredAttributes(), elements, errors);
    if (task.domain().partialModels().isEmpty()) {
      return null;
    }
    ModelReader reader = new ModelReader(domain.metamodel());
    errors.each(task.domain().partialModels(), source -> inputs.addAll(files(source, reader)));
    List<LoadedModel> models =
        errors.map(inputs.stream().distinct().toList(), file -> read(file, reader));
    if (models.isEmpty()) {
      return null;
    }
    Optional<Graph> start = errors.attempt(() -> StartModel.of(models, progress));
    start.ifPresent(placeholders::applyTo);
    return start.orElse(null);
  }

  private List<Path> files(ModelSource source, ModelReader reader) {
    Path place = paths.input(source.path(), progress);
    List<Path> files = new ArrayList<>(reader.find(place, progress));
    for (Located<String> name : source.excluding()) {
      Path inside = UserPaths.resolve(place, name.value(), progress);
      Path excluded =
          absolute(Files.exists(inside) ? inside : paths.find(name, progress).orElse(inside));
      List<String> known = files.stream().map(file -> place.relativize(file).toString()).toList();
      if (!files.removeIf(file -> absolute(file).startsWith(excluded))) {
        progress.report(
            Diagnostic.warning(
                name.location(),
                "the folder has no model '"
                    + name.value()
                    + "'"
                    + SpellingSuggestions.hint(name.value(), known)));
      }
    }
    return files;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private LoadedModel read(Path file, ModelReader reader) {
    LoadedModel model = reader.read(file, progress);
    if (!model.faults().isEmpty()) {
      throw new InputException(model.faults());
    }
    return model;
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
