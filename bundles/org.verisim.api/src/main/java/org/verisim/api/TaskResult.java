package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.verisim.run.pipeline.TaskOutcome;
import org.verisim.run.pipeline.TaskProduct;

/**
 * What one run of one task of a {@link TaskFile} made. Of {@link #generation}, {@link #digraphs},
 * {@link #knowledgeGraph} and {@link #dataset}, only that of the task's kind is present. The last
 * three are all or nothing, so none is present if such a task was interrupted.
 */
public final class TaskResult {
  private final TaskOutcome result;

  TaskResult(TaskOutcome result) {
    this.result = result;
  }

  /** Returns the task's position in the file, from 1. */
  public int task() {
    return result.task();
  }

  /** Returns which of the task's {@code runs} it was, from 1. */
  public int run() {
    return models().map(TaskProduct.Models::run).orElse(1);
  }

  /** Returns the task's output folder. */
  public Path folder() {
    return result.spec().destination().folder();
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
    return models().map(run -> new GenerationResult(run.outcome()));
  }

  /**
   * Returns for each model the costs that a {@code generate} task minimizes or maximizes; empty if
   * it has none.
   */
  public List<List<Long>> costs() {
    return generation().map(GenerationResult::costs).orElse(List.of());
  }

  /** Returns the graphs of a {@code digraph} task. */
  public Optional<DigraphResult> digraphs() {
    return product(TaskProduct.Digraphs.class).map(DigraphResult::new);
  }

  /** Returns the schema and facts of an {@code ontology} task. */
  public Optional<KnowledgeGraphResult> knowledgeGraph() {
    return product(TaskProduct.KnowledgeGraph.class).map(KnowledgeGraphResult::new);
  }

  /** Returns the property graph of a {@code dataset} task. */
  public Optional<DatasetResult> dataset() {
    return product(TaskProduct.Dataset.class).map(DatasetResult::new);
  }

  private Optional<TaskProduct.Models> models() {
    return product(TaskProduct.Models.class);
  }

  private <T extends TaskProduct> Optional<T> product(Class<T> kind) {
    return Optional.of(result.product()).filter(kind::isInstance).map(kind::cast);
  }
}
