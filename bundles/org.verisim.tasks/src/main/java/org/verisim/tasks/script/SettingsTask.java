package org.verisim.tasks.script;

import java.util.List;

/** A task whose keys belong to its generator, and are checked by those who know that. */
public sealed interface SettingsTask extends Task permits DigraphTask, OntologyTask, DatasetTask {
  List<Setting> settings();
}
