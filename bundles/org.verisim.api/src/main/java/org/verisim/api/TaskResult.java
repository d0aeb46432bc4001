package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.verisim.run.script.run.DirectResult;
import org.verisim.run.script.run.RunResult;
import org.verisim.run.script.run.StepResult;
import org.verisim.run.script.settings.Product;

/**
 * What one run of one task of a {@link TaskFile} made. Of {@link #generation}, {@link #digraphs},
 * {@link #knowledgeGraph} and {@link #dataset}, only that of the task's kind is present. The last
 * three are all or nothing, so none is present if such a task was interrupted.
 */
public final class TaskResult {
  private final StepResult result;

  TaskResult(StepResult result) {
    this.result = result;
  }

  /** Returns the task's position in the file, from 1. */
  public int task() {
    return result.task().number();
  }

  /** Returns which of the task's {@code runs} it was, from 1. */
  public int run() {
    return models().map(RunResult::run).orElse(1);
  }

  /** Returns the task's output folder. */
  public Path folder() {
    return result.folder();
  }

  /** Returns whether all that the task asks for was made. */
  public boolean isComplete() {
    return result.isComplete();
  }

  /** Returns why something is missing, with the task's place in the file; empty if nothing is. */
  public List<Message> messages() {
    return Message.of(result.shortfall());
  }

  /** Returns the models of a {@code generate} task, and why the run ended. */
  public Optional<GenerationResult> generation() {
    return models().map(run -> new GenerationResult(run.harvest()));
  }

  /**
   * Returns for each model the costs that a {@code generate} task minimizes or maximizes; empty if
   * it has none.
   */
  public List<List<Long>> costs() {
    return models().map(run -> List.copyOf(run.costs())).orElse(List.of());
  }

  /** Returns the graphs of a {@code digraph} task. */
  public Optional<DigraphResult> digraphs() {
    return product(Product.Digraphs.class).map(made -> new DigraphResult(made.graphs()));
  }

  /** Returns the schema and facts of an {@code ontology} task. */
  public Optional<KnowledgeGraphResult> knowledgeGraph() {
    return product(Product.KnowledgeGraph.class)
        .map(made -> new KnowledgeGraphResult(made.outcome(), made.verbose()));
  }

  /** Returns the property graph of a {@code dataset} task. */
  public Optional<DatasetResult> dataset() {
    return product(Product.Dataset.class)
        .map(made -> new DatasetResult(made.outcome(), made.elapsed()));
  }

  private Optional<RunResult> models() {
    return result instanceof RunResult run ? Optional.of(run) : Optional.empty();
  }

  private <T extends Product> Optional<T> product(Class<T> kind) {
    return result instanceof DirectResult direct
        ? Optional.ofNullable(direct.product()).filter(kind::isInstance).map(kind::cast)
        : Optional.empty();
  }
}
