package org.verisim.tasks.script;

import java.util.List;
import org.verisim.base.Location;

/** The settings of one {@code digraph} block. */
public record DigraphTask(Location location, List<Setting> settings) implements SettingsTask {}
