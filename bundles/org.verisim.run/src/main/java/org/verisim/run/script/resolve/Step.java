package org.verisim.run.script.resolve;

/** A task of any kind that is ready to run. */
public sealed interface Step permits ResolvedTask, DirectTask {
  /** Its position in the file, from 1. */
  int number();
}
