package org.verisim.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.files.UserPaths;
import org.verisim.dataset.engine.DatasetPlanner;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.DatasetScaleTarget;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.spec.DatasetSpec;
import org.verisim.run.spec.Destination;
import org.verisim.tasks.dataset.DatasetFile;

/**
 * Collects options, then generates a property graph. The same plan and seed give the same files,
 * whatever the number of threads.
 *
 * <pre>{@code
 * DatasetGenerator.load(Path.of("movies.vsconfig")).edges(200_000).writeTo(Path.of("movies"));
 * }</pre>
 */
public final class DatasetGenerator extends SeededCall<DatasetGenerator> {
  private final Path file;
  private final List<Path> jars = new ArrayList<>();
  private @Nullable Long nodes;
  private @Nullable Long edges;
  private @Nullable Long bytes;
  private @Nullable DatasetFormat format;
  private @Nullable Boolean guard;
  private @Nullable Path report;
  private @Nullable Engine engine;

  private DatasetGenerator(Path file) {
    this.file = Objects.requireNonNull(file);
  }

  /**
   * Starts from a {@code .vsconfig} file with a dataset task, or a JSON plan. It is read when
   * needed.
   */
  public static DatasetGenerator load(Path file) {
    return new DatasetGenerator(file);
  }

  /** Returns the JSON Schema of plans. */
  public static String planSchema() {
    return PlanJson.schema();
  }

  /**
   * Scales to exactly so many nodes in all. This, {@link #edges} and {@link #size} replace the
   * file's scale.
   */
  public DatasetGenerator nodes(long total) {
    Calls.require(total > 0, "the number of nodes cannot be " + total + "; use 1 or more");
    nodes = total;
    return this;
  }

  /** Scales to exactly so many edges in all. Without {@link #nodes}, the nodes grow in step. */
  public DatasetGenerator edges(long total) {
    Calls.require(total >= 0, "the number of edges cannot be " + total + "; use 0 or more");
    edges = total;
    return this;
  }

  /** Scales to about so many bytes on disk, in the chosen format. */
  public DatasetGenerator size(long total) {
    Calls.require(total > 0, "the size cannot be " + total + " bytes; write it like 500MB or 2GB");
    bytes = total;
    return this;
  }

  /** Scales to a size such as {@code 2GB} (powers of 1000) or {@code 512MiB} (powers of 1024). */
  public DatasetGenerator size(String text) {
    return size(
        Calls.<Long>run(monitor, progress -> DatasetScaleTarget.bytes(text, Location.NOWHERE)));
  }

  /** Sets the kind of files. The default is the task's, or else CSV. */
  public DatasetGenerator format(DatasetFormat kind) {
    format = Objects.requireNonNull(kind);
    return this;
  }

  /**
   * Puts an apostrophe before each CSV string that a spreadsheet would run as a formula. It is off
   * by default, as it changes the data.
   */
  public DatasetGenerator spreadsheetSafe(boolean on) {
    guard = on;
    return this;
  }

  /**
   * Adds a jar, or a folder of classes, with your own generators. The class path is searched too.
   */
  public DatasetGenerator jar(Path jar) {
    jars.add(Objects.requireNonNull(jar));
    return this;
  }

  /** Also writes an HTML page that sets the achieved distributions beside those asked for. */
  public DatasetGenerator report(Path page) {
    report = Objects.requireNonNull(page);
    return this;
  }

  /** Sets where the files are made. The default is the task's, or else {@link Engine#local()}. */
  public DatasetGenerator engine(Engine where) {
    engine = Objects.requireNonNull(where);
    return this;
  }

  /**
   * Returns the plan as JSON, with the scale and seed that were set here.
   *
   * @throws InvalidInputException if the plan has faults
   */
  public String plan() {
    return Calls.run(
        monitor,
        progress -> {
          DatasetPlan plan = adjusted(read(Path.of(""), progress).plan());
          List<Diagnostic> faults = DatasetPlanner.check(plan);
          if (!faults.isEmpty()) {
            throw new InputException(faults);
          }
          return PlanJson.write(plan);
        });
  }

  /**
   * Writes the dataset into a folder, in place of any that was written there before. That stays
   * until the new one is whole.
   *
   * @throws InvalidInputException if the plan has faults, or a file of yours is in the way
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public DatasetResult writeTo(Path folder) {
    // Reading a task file starts its parser, which counts against the time-out.
    TimeLimit clock = new TimeLimit(Progress.NONE, timeout);
    DatasetSpec written = Calls.run(monitor, progress -> read(folder, progress));
    DatasetSpec spec =
        new DatasetSpec(
            written.origin(),
            adjusted(written.plan()),
            format == null ? written.format() : format.name().toLowerCase(Locale.ROOT),
            Objects.requireNonNullElse(guard, written.guard()),
            Stream.concat(jars.stream(), written.jars().stream()).toList(),
            engine == null ? written.engine() : engine.spec(),
            written.destination());
    return new DatasetResult(runAlone(spec, clock.remaining(), TaskProduct.Dataset.class));
  }

  private DatasetSpec read(Path folder, Progress progress) {
    return DatasetFile.read(
        UserPaths.resolve(file, progress), new Destination(folder, report, overwrite), progress);
  }

  private DatasetPlan adjusted(DatasetPlan plan) {
    boolean scaled = nodes != null || edges != null || bytes != null;
    return plan.withSeed(seedOr(plan.seed()))
        .withScale(
            scaled ? new DatasetScaleTarget(nodes, edges, bytes, Location.NOWHERE) : plan.scale());
  }
}
