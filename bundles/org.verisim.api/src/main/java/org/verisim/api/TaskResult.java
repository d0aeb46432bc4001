package org.verisim.api;

import java.util.List;
import org.verisim.api.internal.script.run.RunResult;

/** What one run of one task of a {@link TaskFile} made. */
public final class TaskResult {
  private final RunResult result;

  TaskResult(RunResult result) {
    this.result = result;
  }

  /** Returns the task's position in the file, from 1. */
  public int task() {
    return result.task().number();
  }

  /** Returns which of the task's {@code runs} it was, from 1. */
  public int run() {
    return result.run();
  }

  /** Returns why models are missing, with the task's place in the file; empty if none is. */
  public List<Message> messages() {
    return Message.of(result.shortfall());
  }

  /** Returns the models, and why the run ended. */
  public GenerationResult generation() {
    return new GenerationResult(result.harvest());
  }

  /**
   * Returns for each model the costs that the task minimizes or maximizes; empty if it has none.
   */
  public List<List<Long>> costs() {
    return List.copyOf(result.costs());
  }
}
