package org.verisim.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.run.domain.DomainCache;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.output.ObjectList;
import org.verisim.run.pipeline.TaskPipeline;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.GenerationDraft;
import org.verisim.run.spec.GenerationRules;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.LogLevel;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.OutputFormat;
import org.verisim.run.spec.PatternName;
import org.verisim.run.spec.SolverChoice;
import org.verisim.run.spec.StartSource;
import org.verisim.tasks.read.TaskFragments;
import org.verisim.tasks.script.GenerateTask;
import org.verisim.tasks.write.GenerationWriter;

/**
 * Collects options, then generates valid, pairwise non-isomorphic models. Get one from {@link
 * Domain#generator()}. The same options give the same models, whatever the number of threads.
 *
 * <p>A class is named {@code Class} or {@code package::Class}. Some options take entries of a task
 * file's blocks, in its syntax. A value that makes no sense throws {@link InvalidInputException}. A
 * generator can be run repeatedly, by one thread at a time.
 */
public final class Generator extends SeededCall<Generator> {
  private final LoadedDomain domain;
  private final GenerationDraft draft = new GenerationDraft();
  private @Nullable Path report;

  Generator(LoadedDomain domain) {
    this.domain = domain;
  }

  /** Sets the class of the root object. By default it is inferred from containment. */
  public Generator root(String className) {
    draft.root = ElementName.ofClass(className);
    return this;
  }

  /** Sets the exact number of objects in each model. By default there are about 100. */
  public Generator nodes(int exactly) {
    return nodes(Range.exactly(exactly));
  }

  /** Bounds the number of objects in each model. */
  public Generator nodes(Range range) {
    Calls.require(range.bounds().upper() > 0, "a model has a root; ask for 1 object or more");
    draft.nodes = range.on(null);
    return this;
  }

  /** Adds a bound on the objects of a class and its subclasses. */
  public Generator scope(String className, Range range) {
    draft.objectScopes.add(range.on(ElementName.ofClass(className)));
    return this;
  }

  /**
   * Adds scopes such as {@code #<Order> += 5..20}, {@code #int = { 1, 2 }} or {@code #string = 5}.
   */
  public Generator scope(String entries) {
    GenerateTask scopes = Calls.read(() -> TaskFragments.scopes(entries));
    draft.objectScopes.addAll(scopes.objectScopes());
    draft.valueScopes.addAll(scopes.valueScopes());
    return this;
  }

  /**
   * Adds to what models are made of, which is by default everything: {@code Order}, {@code
   * Order.total} or {@code package shop excluding { Order, State.LOST }}. Required features always
   * stay.
   */
  public Generator use(String entries) {
    draft.vocabulary.addAll(Calls.read(() -> TaskFragments.vocabulary(entries)));
    return this;
  }

  /**
   * Adds to the constraints in force, which are by default all: {@code noLoop}, or {@code package
   * rules excluding { noLoop }}. An empty text adds none.
   */
  public Generator enforce(String entries) {
    List<NameSelection<PatternName>> chosen =
        new ArrayList<>(Objects.requireNonNullElse(draft.constraints, List.of()));
    chosen.addAll(Calls.read(() -> TaskFragments.constraints(entries)));
    draft.constraints = chosen;
    return this;
  }

  /**
   * Sets whether the constraints are dropped, with a warning, if no model is found that keeps them.
   */
  public Generator optionalConstraints(boolean optional) {
    draft.optionalConstraints = optional;
    return this;
  }

  /**
   * Adds objectives such as {@code minimize cost { server = 5 }} or {@code cost { link = 1 } <= 8}.
   */
  public Generator objective(String entries) {
    draft.objectives.addAll(Calls.read(() -> TaskFragments.objectives(entries)));
    return this;
  }

  /** Leaves out a class with its subclasses, or a feature, named {@code Class.feature}. */
  public Generator exclude(String classOrFeature) {
    draft.exclusions.add(ElementName.of(classOrFeature));
    return this;
  }

  /** Sets a partial model that every result extends. Its objects count towards the scopes. */
  public Generator start(Path model) {
    draft.startModels.clear();
    return addStart(model);
  }

  /** Adds a partial model, or a folder of them less some paths. All are joined into one tree. */
  public Generator addStart(Path modelOrFolder, Path... except) {
    draft.startModels.add(
        new StartSource(
            Located.nowhere(Objects.requireNonNull(modelOrFolder)),
            Stream.of(except).map(Located::nowhere).toList()));
    return this;
  }

  /**
   * Has values of the partial models chosen anew: all ({@code Order.id=*}) or one ({@code
   * Order.*=-1}).
   */
  public Generator ignoreAttributes(String list) {
    draft.ignoredAttributes.addAll(Calls.read(() -> TaskFragments.ignoredAttributes(list)));
    return this;
  }

  /**
   * Sets what the models should resemble: a folder of samples, one sample, or a profile that a
   * {@link Learner} wrote. Unless other options say otherwise, they get its root class and sizes.
   */
  public Generator like(Path samplesOrProfile) {
    draft.examples = Located.nowhere(Objects.requireNonNull(samplesOrProfile));
    return this;
  }

  /** Sets how models are steered towards the samples. The default is {@link Guide#LEARNED}. */
  public Generator guide(Guide steering) {
    draft.guide = GuideName.valueOf(steering.name());
    return this;
  }

  /** Has a climbing guide aim at the medoids of so many clusters of samples. The default is 1. */
  public Generator representatives(int clusters) {
    Calls.require(clusters > 0, "there cannot be " + clusters + " representatives; use 1 or more");
    draft.representatives = clusters;
    return this;
  }

  /** Sets whether models may break the constraints, as their samples do. By default none does. */
  public Generator allowViolations(boolean allowed) {
    draft.allowViolations = allowed;
    return this;
  }

  /** Has {@link #writeTo} also write an HTML page that compares the models with their examples. */
  public Generator report(Path htmlFile) {
    report = Objects.requireNonNull(htmlFile);
    return this;
  }

  /** Sets the number of models. The default is 1. */
  public Generator count(int models) {
    Calls.require(models > 0, "the count of models cannot be " + models + "; use 1 or more");
    draft.count = models;
    return this;
  }

  /**
   * Repeats the generation, each time with another seed and into {@code run1/}, {@code run2/} and
   * so on.
   */
  public Generator runs(int number) {
    draft.runs = Calls.atLeast(1, number, "runs");
    return this;
  }

  /**
   * Limits each run to so many seconds, and has its search go on for that long before it gives up.
   */
  public Generator secondsPerRun(int seconds) {
    draft.runtime = Duration.ofSeconds(Calls.atLeast(1, seconds, "seconds"));
    return this;
  }

  /** Ends a run that grows the heap by more than so many megabytes. */
  public Generator megabytesPerRun(int megabytes) {
    draft.memory = Located.nowhere(Calls.atLeast(1, megabytes, "megabytes"));
    return this;
  }

  /** Demands of each model an object whose neighbourhood of this radius is in no earlier one. */
  public Generator diversityRange(int links) {
    draft.diversityRange = Located.nowhere(Calls.atLeast(0, links, "links"));
    return this;
  }

  /** Sets how models are searched for. The default is {@link SolverKind#AUTO}. */
  public Generator solver(SolverKind kind) {
    draft.solver = SolverChoice.valueOf(kind.name());
    return this;
  }

  /**
   * Asks for models that break the named constraint and nothing else, to test a validator with. The
   * word {@code each} asks for all in turn, each in a subfolder of its name; the {@link Monitor} is
   * warned of those that cannot be broken alone.
   */
  public Generator violate(String constraintOrEach) {
    draft.violate = PatternName.of(constraintOrEach);
    return this;
  }

  /** Sets whether to spend time on proving why each {@link CoverageGap} cannot occur. */
  public Generator proveCoverageGaps(boolean wanted) {
    draft.provingGaps = wanted;
    return this;
  }

  /** Sets the kind of file that {@link #writeTo} writes. The default is XMI. */
  public Generator format(ModelFormat kind) {
    draft.format = OutputFormat.valueOf(kind.name());
    return this;
  }

  /** Sets the extension of the files, such as {@code ecore}. The default is the format's name. */
  public Generator extension(String suffix) {
    draft.extension =
        Located.nowhere(Calls.read(() -> GenerationRules.extension(Located.nowhere(suffix))));
    return this;
  }

  /** Sets whether each object in XMI gets an {@code xmi:id}, which references then use. */
  public Generator xmiIds(boolean wanted) {
    draft.xmiIds = wanted;
    return this;
  }

  /**
   * Sets how much {@link #writeTo} writes beside the models. The default is {@link LogDetail#NONE}.
   */
  public Generator logLevel(LogDetail detail) {
    draft.logLevel = LogLevel.valueOf(detail.name());
    return this;
  }

  /**
   * Has {@link #writeTo} also write the messages, and a line for each run and model, into a file.
   */
  public Generator log(Path file) {
    draft.log = Objects.requireNonNull(file);
    return this;
  }

  /** Has {@link #writeTo} describe the problem, and any errors, in a folder. */
  public Generator debug(Path folder) {
    draft.debug = Objects.requireNonNull(folder);
    return this;
  }

  /** Has {@link #writeTo} also write a CSV file with a row for each run. */
  public Generator statistics(Path file) {
    draft.statistics = Objects.requireNonNull(file);
    return this;
  }

  /** Sets where {@link #writeTo} has the models made. The default is {@link Engine#local()}. */
  public Generator engine(Engine where) {
    draft.engine = where.spec();
    return this;
  }

  /**
   * Checks the options without searching or writing, as a form does while its user types.
   *
   * @throws InvalidInputException if a name is unknown or the start model cannot be read
   * @throws NoModelExistsException if the scopes plainly contradict each other
   */
  public void validate() {
    inPipeline(
        spec(Path.of(""), null, null),
        pipeline -> {
          pipeline.validate();
          return pipeline;
        });
  }

  /**
   * Writes {@code 1.xmi}, {@code 2.xmi} and so on into a folder, which is created. They replace the
   * unedited files of an earlier run, and no others, once all are made. If the run is cut short,
   * the earlier files stay, and the finished models that would replace them end in {@code .new}.
   *
   * @return the models, which may be fewer than were asked for: see its status
   * @throws InvalidInputException if an option is wrong, the folder is in use, or a file of the
   *     user's is in the way
   * @throws NoModelExistsException if it is proved that no model exists
   */
  public GenerationResult writeTo(Path folder) {
    return new GenerationResult(inPipeline(spec(folder, report, null), TaskPipeline::generate));
  }

  /**
   * Returns the root of each model, in a resource of its own.
   *
   * @param packages those of your generated code, to get instances of its classes; where none is
   *     given, the objects are dynamic instances of {@link Domain#packages()}
   * @throws InvalidInputException if an option is wrong
   * @throws NoModelExistsException if it is proved that no model exists
   * @throws IncompleteException if fewer models were found than were asked for
   */
  public List<EObject> toObjects(EPackage... packages) {
    Calls.require(
        draft.violate == null || !draft.violate.toString().equals(ViolationRequest.EACH),
        "'each' needs a folder for every constraint; use writeTo, or name one constraint");
    ObjectList objects = Calls.read(() -> new ObjectList(domain.metamodel(), List.of(packages)));
    GenerationResult result =
        new GenerationResult(
            inPipeline(
                spec(Path.of(""), null, null),
                pipeline ->
                    pipeline.generateInto(posed -> objects.sink(posed.domain().metamodel()))));
    if (!result.isComplete()) {
      throw new IncompleteException(result.messages());
    }
    return objects.roots();
  }

  /**
   * Returns the text of a {@code .vsconfig} file that asks for the same files, with every option. A
   * time-out becomes the limit of each run, unless one is set.
   *
   * @param scriptFolder where the file will lie; its paths are relative to that
   * @param outputFolder where it will write its models
   * @throws InvalidInputException if an option is wrong
   */
  public String toScript(Path scriptFolder, Path outputFolder) {
    Duration runtime =
        timeout == null
            ? null
            : Duration.ofSeconds(Math.min(Integer.MAX_VALUE, Math.max(1, timeout.toSeconds())));
    return Calls.read(
        () -> GenerationWriter.write(spec(outputFolder, report, runtime), scriptFolder));
  }

  private GenerationSpec spec(Path folder, @Nullable Path page, @Nullable Duration usualRuntime) {
    return draft.toSpec(
        domain.files(), seedOr(0), usualRuntime, new Destination(folder, page, overwrite));
  }

  private <R> R inPipeline(GenerationSpec spec, Function<TaskPipeline, R> step) {
    return Calls.run(
        monitor,
        progress ->
            step.apply(
                new TaskPipeline(
                    List.of(spec), context(timeout, DomainCache.of(domain)), progress)));
  }
}
