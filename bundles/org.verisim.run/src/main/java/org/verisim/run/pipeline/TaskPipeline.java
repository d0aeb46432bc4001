package org.verisim.run.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.output.OutputClaims;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.series.ModelSink;
import org.verisim.run.spec.DatasetSpec;
import org.verisim.run.spec.DigraphSpec;
import org.verisim.run.spec.EvolutionSpec;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.KnowledgeGraphSpec;
import org.verisim.run.spec.TaskSpec;
import org.verisim.run.threads.BoundedPool;
import org.verisim.solver.problem.UnsatisfiableException;

/** Runs tasks in order. One that falls short does not stop those after it. Used once. */
public final class TaskPipeline {
  private final List<? extends TaskSpec> specs;
  private final RunContext context;
  private final MessageLog messages;
  private final TimeLimit clock;
  private final RunRecords records;

  /** The time-out runs from now. What a log has been told so far goes into the first task's. */
  public TaskPipeline(List<? extends TaskSpec> specs, RunContext context, Progress progress) {
    this.specs = specs;
    this.context = context;
    messages = progress instanceof MessageLog log ? log : new MessageLog(progress);
    clock = new TimeLimit(messages, context.timeout());
    records = new RunRecords(messages);
  }

  /**
   * Checks the tasks and all that they name, without searching or writing.
   *
   * @throws InputException with all errors that were found
   * @throws UnsatisfiableException if a task's scopes plainly clash
   */
  public void validate() {
    onThreads(() -> prepare(runners(true)));
  }

  /**
   * Checks every task, and only then starts to write.
   *
   * @return every run that was begun
   * @throws InputException if a task has errors, or its output is in use or has a file in the way
   * @throws UnsatisfiableException after the other tasks have run, if one has no model
   * @throws CancelledException if it is stopped before the first task begins
   */
  public List<TaskOutcome> run() {
    return onThreads(
        () -> {
          try (OutputClaims claims = new OutputClaims()) {
            List<TaskRunner> runners = runners(specs.size() > 1);
            runners.forEach(runner -> runner.claim(claims, clock));
            prepare(runners);
            return runAndRecord(runners);
          }
        });
  }

  /** Runs one generation, whose runs count as one. Being stopped is a result in every phase. */
  public GenerationOutcome generate() {
    try {
      return merged(run().stream().map(TaskOutcome::product).toList());
    } catch (CancelledException stopped) {
      return GenerationOutcome.stopped(generation().search().count(), clock);
    }
  }

  /** Runs one generation whose models go to the caller, and not into files. */
  public GenerationOutcome generateInto(Function<PosedProblem, ModelSink> sink) {
    return onThreads(
        () -> {
          GenerationRunner runner =
              new GenerationRunner(1, generation(), context, messages, records);
          runner.prepare(clock);
          return merged(runner.runInto(sink, clock));
        });
  }

  private GenerationSpec generation() {
    return (GenerationSpec) specs.get(0);
  }

  private static GenerationOutcome merged(List<? extends TaskProduct> runs) {
    return GenerationOutcome.merged(
        runs.stream().map(run -> ((TaskProduct.Models) run).outcome()).toList());
  }

  private <T> T onThreads(Supplier<T> work) {
    return BoundedPool.run(context.threads(), work);
  }

  private List<TaskRunner> runners(boolean checkEarly) {
    List<TaskRunner> runners = new ArrayList<>();
    TaskSpec.Visitor<TaskRunner> byKind =
        new TaskSpec.Visitor<>() {
          @Override
          public TaskRunner models(GenerationSpec spec) {
            return new GenerationRunner(runners.size() + 1, spec, context, messages, records);
          }

          @Override
          public TaskRunner digraphs(DigraphSpec spec) {
            return DirectRunners.digraphs(spec);
          }

          @Override
          public TaskRunner evolution(EvolutionSpec spec) {
            return DirectRunners.evolution(spec);
          }

          @Override
          public TaskRunner knowledgeGraph(KnowledgeGraphSpec spec) {
            return DirectRunners.knowledgeGraph(spec);
          }

          @Override
          public TaskRunner dataset(DatasetSpec spec) {
            return DirectRunners.dataset(spec, context, checkEarly);
          }
        };
    specs.forEach(spec -> runners.add(spec.accept(byKind)));
    return runners;
  }

  private List<TaskRunner> prepare(List<TaskRunner> runners) {
    ErrorCollector errors = new ErrorCollector();
    errors.each(runners, runner -> runner.prepare(clock));
    errors.throwIfAny();
    return runners;
  }

  private List<TaskOutcome> runAndRecord(List<TaskRunner> runners) {
    List<TaskOutcome> outcomes = new ArrayList<>();
    List<Diagnostic> clashes = new ArrayList<>();
    try {
      // After an interruption one task is still begun, so that a result says what happened.
      for (int i = 0;
          i < runners.size()
              && (!clock.isCancelled() || outcomes.stream().allMatch(TaskOutcome::isComplete));
          i++) {
        messages.task(runners.size() > 1 ? "Task " + (i + 1) + ": " : "");
        try {
          for (TaskProduct product : runners.get(i).run(clock)) {
            outcomes.add(new TaskOutcome(i + 1, specs.get(i), product));
          }
        } catch (UnsatisfiableException impossible) {
          clashes.addAll(impossible.clash());
        }
        // Its messages belong in no other task's log.
        messages.drain();
      }
    } catch (InputException refusal) {
      records.writeAfterFailure();
      throw refusal;
    }
    records.write();
    if (!clashes.isEmpty()) {
      throw new UnsatisfiableException(clashes);
    }
    return List.copyOf(outcomes);
  }
}
