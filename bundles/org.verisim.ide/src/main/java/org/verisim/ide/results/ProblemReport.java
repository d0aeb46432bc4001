package org.verisim.ide.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.verisim.base.Diagnostic;

/**
 * The problems of a text.
 *
 * @param inputs the other files that were read to find them
 */
public record ProblemReport(List<TextProblem> problems, Set<Path> inputs) {
  /**
   * Whether the report may be out of date now that a file was added, changed or removed. While
   * there are errors, that is true of any file: it may be the one that was missing.
   */
  public boolean dependsOn(Path changed) {
    return inputs.contains(changed.toAbsolutePath().normalize())
        || problems.stream().anyMatch(problem -> problem.severity() != Diagnostic.Severity.NOTE);
  }
}
