package org.verisim.tasks.script;

import org.verisim.base.Location;

/** One job of a file. */
public sealed interface Task permits GenerateTask, SettingsTask {
  /** The task's keyword. */
  Location location();
}
