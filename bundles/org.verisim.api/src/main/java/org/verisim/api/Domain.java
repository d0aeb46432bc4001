package org.verisim.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.query.Constraint;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.problem.ProblemBuilder;
import org.verisim.run.problem.SchemaNames;
import org.verisim.run.spec.DomainSpec;

/** A metamodel with its constraints. Load it once; it can be shared between threads. */
public final class Domain {
  private final LoadedDomain loaded;

  private Domain(LoadedDomain loaded) {
    this.loaded = loaded;
  }

  /**
   * Loads an {@code .ecore} file and any number of {@code .vql} files.
   *
   * @throws InvalidInputException if a file is missing or has errors
   */
  public static Domain load(Path metamodel, Path... constraints) {
    Builder builder = builder().metamodel(metamodel);
    List.of(constraints).forEach(builder::constraints);
    return builder.load();
  }

  /** Returns a builder, for several {@code .ecore} files or to receive warnings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a new generator with the default options. */
  public Generator generator() {
    return new Generator(loaded);
  }

  /** Returns a new checker with the default options. */
  public Checker checker() {
    return new Checker(loaded);
  }

  /** Returns a new comparer of generated models with the real ones in a folder. */
  public Comparer comparer(Path realModels) {
    return new Comparer(loaded, realModels);
  }

  /** Returns a new learner of a profile from the sample models in a folder. */
  public Learner learner(Path samples) {
    return new Learner(loaded, samples);
  }

  /** Returns the metamodel's packages, which must not be changed. */
  public List<EPackage> packages() {
    return List.copyOf(loaded.metamodel().packages().values());
  }

  /** Returns the names of the classes as options take them, sorted. */
  public List<String> classNames() {
    return loaded.schema().types().stream()
        .map(type -> SchemaNames.of(loaded.schema(), type))
        .sorted()
        .toList();
  }

  /** Returns the names of the {@code @Constraint} patterns, in the order of their files. */
  public List<String> constraintNames() {
    return loaded.queries().constraints().stream().map(Constraint::name).toList();
  }

  /** Returns the class of the root if no option says otherwise; empty if no class is concrete. */
  public Optional<String> inferredRoot() {
    try {
      return Optional.of(
          SchemaNames.of(loaded.schema(), new ProblemBuilder(loaded).inferRoot(Progress.NONE)));
    } catch (InputException noClass) {
      return Optional.empty();
    }
  }

  /** Collects the files of a domain. */
  public static final class Builder {
    private final List<Path> metamodels = new ArrayList<>();
    private final List<Path> constraints = new ArrayList<>();
    private Monitor monitor = new Monitor();
    private @Nullable Duration timeout;

    private Builder() {}

    /** Adds an {@code .ecore} file. The files that it refers to are loaded with it. */
    public Builder metamodel(Path file) {
      metamodels.add(Objects.requireNonNull(file));
      return this;
    }

    /** Adds a {@code .vql} file, whose {@code @Constraint} patterns must have no match. */
    public Builder constraints(Path file) {
      constraints.add(Objects.requireNonNull(file));
      return this;
    }

    /** Sets who receives the warnings of loading and may cancel it. */
    public Builder monitor(Monitor listener) {
      monitor = Objects.requireNonNull(listener);
      return this;
    }

    /** Has {@link #load} throw an {@link IncompleteException} if it takes longer than this. */
    public Builder timeout(Duration limit) {
      timeout = Calls.timeout(limit);
      return this;
    }

    /**
     * Reads the files.
     *
     * @throws InvalidInputException if a file is missing or has errors
     */
    public Domain load() {
      Calls.require(!metamodels.isEmpty(), "there is no metamodel; name an .ecore file");
      return Calls.run(
          monitor,
          progress ->
              new Domain(
                  LoadedDomain.load(
                      new DomainSpec(metamodels, constraints), new TimeLimit(progress, timeout))));
    }
  }
}
