package org.verisim.tasks.script;

import java.util.List;
import org.verisim.base.Location;

/** The settings of one {@code ontology} block. */
public record OntologyTask(Location location, List<Setting> settings) implements SettingsTask {}
