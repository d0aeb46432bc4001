package org.verisim.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Bounds;
import org.verisim.run.cluster.ClusterSeries;
import org.verisim.run.compare.ReportFile;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.generate.ModelRequest;
import org.verisim.run.like.LikeOptions;
import org.verisim.run.like.LikeReport;
import org.verisim.run.output.ModelWriter;
import org.verisim.run.output.ObjectList;
import org.verisim.run.output.OutputFolder;
import org.verisim.run.problem.ProblemOptions;
import org.verisim.run.problem.ScriptText;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.spec.OutputFormat;
import org.verisim.run.spec.SolverChoice;
import org.verisim.run.threads.BoundedPool;

/**
 * Collects options, then generates valid, pairwise non-isomorphic models. Get one from {@link
 * Domain#generator()}. The same options give the same models, whatever the number of threads.
 *
 * <p>A class is named {@code Class} or {@code package::Class}. A value that makes no sense throws
 * {@link InvalidInputException}. A generator can be run repeatedly, by one thread at a time.
 */
public final class Generator extends SeededCall<Generator> {
  private final LoadedDomain domain;
  private final List<ProblemOptions.ClassScope> scopes = new ArrayList<>();
  private final List<String> exclusions = new ArrayList<>();
  private @Nullable String root;
  private @Nullable Bounds nodes;
  private @Nullable Path start;
  private ModelFormat fileFormat = ModelFormat.XMI;
  private @Nullable String extension;
  private boolean xmiIds;
  private SolverKind solver = SolverKind.AUTO;
  private @Nullable String violate;
  private boolean provingGaps;
  private @Nullable Path like;
  private Guide guide = Guide.LEARNED;
  private int representatives = 1;
  private boolean allowViolations;
  private @Nullable Path report;
  private int count = 1;
  private Engine engine = Engine.local();

  Generator(LoadedDomain domain) {
    this.domain = domain;
  }

  /** Sets the class of the root object. By default it is inferred from containment. */
  public Generator root(String className) {
    root = Objects.requireNonNull(className);
    return this;
  }

  /** Sets the exact number of objects in each model. By default there are about 100. */
  public Generator nodes(int exactly) {
    return nodes(Range.exactly(exactly));
  }

  /** Bounds the number of objects in each model. */
  public Generator nodes(Range range) {
    Calls.require(range.bounds().upper() > 0, "a model has a root; ask for 1 object or more");
    nodes = range.bounds();
    return this;
  }

  /** Adds a bound on the objects of a class and its subclasses. */
  public Generator scope(String className, Range range) {
    scopes.add(new ProblemOptions.ClassScope(Objects.requireNonNull(className), range.bounds()));
    return this;
  }

  /** Leaves out a class with its subclasses, or a feature, named {@code Class.feature}. */
  public Generator exclude(String classOrFeature) {
    exclusions.add(Objects.requireNonNull(classOrFeature));
    return this;
  }

  /** Sets a partial model that every result extends. Its objects count towards the scopes. */
  public Generator start(Path model) {
    start = Objects.requireNonNull(model);
    return this;
  }

  /**
   * Sets what the models should resemble: a folder of samples, one sample, or a profile that a
   * {@link Learner} wrote. Unless other options say otherwise, they get its root class and sizes.
   */
  public Generator like(Path samplesOrProfile) {
    like = Objects.requireNonNull(samplesOrProfile);
    return this;
  }

  /** Sets how models are steered towards the samples. The default is {@link Guide#LEARNED}. */
  public Generator guide(Guide steering) {
    guide = Objects.requireNonNull(steering);
    return this;
  }

  /** Has a climbing guide aim at the medoids of so many clusters of samples. The default is 1. */
  public Generator representatives(int clusters) {
    Calls.require(clusters > 0, "there cannot be " + clusters + " representatives; use 1 or more");
    representatives = clusters;
    return this;
  }

  /** Sets whether models may break the constraints, as their samples do. By default none does. */
  public Generator allowViolations(boolean allowed) {
    allowViolations = allowed;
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
    count = models;
    return this;
  }

  /** Sets how models are searched for. The default is {@link SolverKind#AUTO}. */
  public Generator solver(SolverKind kind) {
    solver = Objects.requireNonNull(kind);
    return this;
  }

  /**
   * Asks for models that break the named constraint and nothing else, to test a validator with. The
   * word {@code each} asks for all in turn, each in a subfolder of its name; the {@link Monitor} is
   * warned of those that cannot be broken alone.
   */
  public Generator violate(String constraintOrEach) {
    violate = Objects.requireNonNull(constraintOrEach);
    return this;
  }

  /** Sets whether to spend time on proving why each {@link CoverageGap} cannot occur. */
  public Generator proveCoverageGaps(boolean wanted) {
    provingGaps = wanted;
    return this;
  }

  /** Sets the kind of file that {@link #writeTo} writes. The default is XMI. */
  public Generator format(ModelFormat kind) {
    fileFormat = Objects.requireNonNull(kind);
    return this;
  }

  /** Sets the extension of the files, such as {@code ecore}. The default is the format's name. */
  public Generator extension(String suffix) {
    String bare = suffix.startsWith(".") ? suffix.substring(1) : suffix;
    Calls.require(
        bare.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}"),
        "'" + suffix + "' is no file extension; use letters and digits, such as 'model'");
    extension = bare;
    return this;
  }

  /** Sets whether each object in XMI gets an {@code xmi:id}, which references then use. */
  public Generator xmiIds(boolean wanted) {
    xmiIds = wanted;
    return this;
  }

  /** Sets where {@link #writeTo} has the models made. The default is {@link Engine#local()}. */
  public Generator engine(Engine where) {
    engine = Objects.requireNonNull(where);
    return this;
  }

  /**
   * Checks the options without searching or writing, as a form does while its user types.
   *
   * @throws InvalidInputException if a name is unknown or the start model cannot be read
   * @throws NoModelExistsException if the scopes plainly contradict each other
   */
  public void validate() {
    ModelRequest request = request();
    Calls.run(
        monitor,
        progress -> {
          request.validate(threads, progress);
          return request;
        });
  }

  /**
   * Writes {@code 1.xmi}, {@code 2.xmi} and so on into a folder, which is created. Each file
   * appears whole or not at all. Unedited files of an earlier run are replaced, and no others.
   *
   * @return the models, which may be fewer than were asked for: see its status
   * @throws InvalidInputException if an option is wrong, or a file of the user's is in the way
   * @throws NoModelExistsException if it is proved that no model exists
   */
  public GenerationResult writeTo(Path folder) {
    List<Path> inputs = start == null ? List.of() : List.of(start);
    ModelWriter format = request().writer(extension);
    Optional<LikeReport> page = Calls.run(monitor, unused -> likeReport());
    GenerationResult result = write(folder, part -> new OutputFolder(part, "", format, inputs));
    List<Path> files = result.models().stream().map(GeneratedModel::file).toList();
    if (page.isPresent() && !files.isEmpty()) {
      Calls.run(
          monitor,
          progress -> BoundedPool.run(threads, () -> page.get().write(files, folder, progress)));
    }
    return result;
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
        !Calls.run(monitor, unused -> request().violation()).each(),
        "'each' needs a folder for every constraint; use writeTo, or name one constraint");
    ObjectList objects =
        Calls.run(monitor, unused -> new ObjectList(domain.metamodel(), List.of(packages)));
    GenerationResult result =
        run(
            Path.of(""),
            (generation, violated, place, options, progress) ->
                generation.run(options, objects, progress));
    if (!result.isComplete()) {
      throw new IncompleteException(result.messages());
    }
    return objects.roots();
  }

  /**
   * Returns the text of a {@code .vsconfig} file that asks for the same models.
   *
   * @param scriptFolder where the file will lie; its paths are relative to that
   * @param outputFolder where it will write its models
   * @throws InvalidInputException if an option is wrong
   */
  public String toScript(Path scriptFolder, Path outputFolder) {
    return Calls.run(
        monitor,
        unused ->
            new ScriptText(domain, scriptFolder)
                .write(
                    problemOptions(),
                    like,
                    likeOptions(),
                    violate,
                    SolverChoice.valueOf(solver.name()),
                    seriesOptions(),
                    outputFolder));
  }

  private GenerationResult write(Path folder, Function<Path, OutputFolder> sinks) {
    if (engine.isLocal()) {
      return run(
          folder,
          (generation, violated, place, options, progress) ->
              generation.run(options, sinks.apply(place), progress));
    }
    try (ClusterSeries spread =
        new ClusterSeries(progress -> engine.connect(threads, progress), request())) {
      return run(
          folder,
          (generation, violated, place, options, progress) ->
              spread.run(generation, violated, options, sinks.apply(place), progress));
    }
  }

  private GenerationResult run(Path folder, ModelRequest.Runner runner) {
    return new GenerationResult(
        Calls.run(
            monitor,
            progress -> request().run(folder, seriesOptions(), provingGaps, runner, progress)));
  }

  private ModelRequest request() {
    return new ModelRequest(
        domain,
        problemOptions(),
        like,
        likeOptions(),
        violate,
        SolverChoice.valueOf(solver.name()),
        OutputFormat.valueOf(fileFormat.name()),
        xmiIds);
  }

  private Optional<LikeReport> likeReport() {
    if (report == null) {
      return Optional.empty();
    }
    Calls.require(
        like != null && fileFormat == ModelFormat.XMI,
        "a report compares XMI models with their examples; name these with --like");
    ReportFile.requireWritable(report);
    return Optional.of(new LikeReport(domain, Objects.requireNonNull(like), report));
  }

  private ProblemOptions problemOptions() {
    return new ProblemOptions(root, nodes, scopes, exclusions, start);
  }

  private LikeOptions likeOptions() {
    Calls.require(
        like != null || (guide == Guide.LEARNED && !allowViolations),
        "a guide or allowed violations need samples to resemble; name them with --like");
    Calls.require(
        representatives == 1 || guide != Guide.LEARNED,
        "the learned guide has no representatives; choose a guide that climbs, such as combined");
    Calls.require(
        violate == null || !allowViolations,
        "breaking exactly one constraint rules out allowing any violation; choose one of the two");
    return new LikeOptions(
        org.verisim.vsconfig.task.GuideName.valueOf(guide.name()),
        representatives,
        allowViolations);
  }

  private SeriesOptions seriesOptions() {
    return new SeriesOptions(count, seedOr(0), threads, timeout);
  }
}
