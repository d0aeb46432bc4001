package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.TimeLimit;
import org.verisim.base.files.UserPaths;
import org.verisim.run.domain.DomainCache;
import org.verisim.run.pipeline.MessageLog;
import org.verisim.run.pipeline.TaskPipeline;
import org.verisim.run.spec.TaskSpec;
import org.verisim.tasks.TaskCompiler;
import org.verisim.tasks.TaskOverrides;
import org.verisim.tasks.paths.WorkspaceRegistry;
import org.verisim.tasks.read.VsConfigReader;
import org.verisim.tasks.script.TaskScript;

/**
 * Runs the tasks of a {@code .vsconfig} file. It can be used repeatedly, by one thread at a time,
 * and reads the file anew each time.
 *
 * <pre>{@code
 * List<TaskResult> results = TaskFile.of(Path.of("shop.vsconfig")).run();
 * }</pre>
 */
public final class TaskFile extends SeededCall<TaskFile> {
  private final Path file;
  private @Nullable Path out;
  private Workspace workspace = new Workspace();

  private TaskFile(Path file) {
    this.file = file;
  }

  /** Names the file, which is not read yet. */
  public static TaskFile of(Path file) {
    return new TaskFile(Objects.requireNonNull(file));
  }

  /** Replaces the file's output folder, and takes its logs and statistics too. */
  public TaskFile out(Path folder) {
    out = Objects.requireNonNull(folder);
    return this;
  }

  /** Sets who knows where projects and registered packages are. */
  public TaskFile workspace(Workspace known) {
    workspace = Objects.requireNonNull(known);
    return this;
  }

  /**
   * Checks the file and all that it names, without searching or writing.
   *
   * @throws InvalidInputException with every error that was found
   * @throws NoModelExistsException if a task's scopes plainly contradict each other
   */
  public void validate() {
    withTasks(
        pipeline -> {
          pipeline.validate();
          return pipeline;
        });
  }

  /**
   * Runs the tasks in order. Nothing is written if the file has an error.
   *
   * @return a result for each run that was begun; any of them may be incomplete
   * @throws InvalidInputException if the file has errors, an output is in use, or a file of the
   *     user's is in the way
   * @throws NoModelExistsException if it is proved that a task has no model
   */
  public List<TaskResult> run() {
    return withTasks(pipeline -> pipeline.run().stream().map(TaskResult::new).toList());
  }

  private <R> R withTasks(Function<TaskPipeline, R> step) {
    return Calls.run(
        monitor,
        progress -> {
          MessageLog messages = new MessageLog(progress);
          TimeLimit clock = new TimeLimit(messages, timeout);
          Path found = UserPaths.resolve(file, clock);
          TaskScript script = VsConfigReader.read(found).requireValid(clock);
          Function<List<TaskSpec>, TaskPipeline> pipeline =
              specs ->
                  new TaskPipeline(specs, context(clock.remaining(), new DomainCache()), messages);
          return step.apply(
              pipeline.apply(
                  TaskCompiler.compile(
                          script,
                          found,
                          new Known(workspace),
                          new TaskOverrides(out, chosenSeed, overwrite),
                          clock)
                      .orAllErrors(specs -> pipeline.apply(specs).validate())));
        });
  }

  private record Known(Workspace workspace) implements WorkspaceRegistry {
    @Override
    public Optional<Path> project(String name) {
      return workspace.project(name);
    }

    @Override
    public Optional<Path> metamodel(String nsUri) {
      return workspace.metamodel(nsUri);
    }
  }
}
