package org.verisim.tasks;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.run.spec.TaskSpec;
import org.verisim.solver.problem.UnsatisfiableException;

/**
 * The specifications of a file's tasks. Where there are errors, those that remain lack their faulty
 * parts, and serve only to find more errors.
 */
public record CompiledTasks(List<TaskSpec> specs, List<Diagnostic> errors) {
  /**
   * The specifications, if the file has no error.
   *
   * @param check is run otherwise, so that its errors are told together with these
   */
  public List<TaskSpec> orAllErrors(Consumer<List<TaskSpec>> check) {
    if (errors.isEmpty()) {
      return specs;
    }
    Set<Diagnostic> all = new LinkedHashSet<>(errors);
    try {
      check.accept(specs);
    } catch (InputException more) {
      all.addAll(more.diagnostics());
    } catch (UnsatisfiableException echo) {
      // A task that lacks a part may well be impossible.
    }
    throw new InputException(
        all.stream().sorted(Comparator.comparingInt(error -> error.location().line())).toList());
  }
}
