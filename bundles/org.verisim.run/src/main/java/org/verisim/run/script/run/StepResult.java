package org.verisim.run.script.run;

import java.nio.file.Path;
import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.run.script.resolve.Step;

/** What one run of a task of any kind made. */
public sealed interface StepResult permits RunResult, DirectResult {
  Step task();

  Path folder();

  boolean isComplete();

  /** Why something is missing, placed at the task; empty if nothing is. */
  List<Diagnostic> shortfall();
}
