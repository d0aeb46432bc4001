package org.verisim.api.internal.digraph;

import java.util.List;
import org.verisim.digraph.models.Settings;

/**
 * What a run of a generator made.
 *
 * @param model its name for users
 */
public record Batch(String model, Settings settings, List<Written> graphs) {}
