package org.verisim.run.digraph;

import java.util.List;
import org.verisim.digraph.models.ParameterValues;

/**
 * What a run of a generator made.
 *
 * @param model its name for users
 */
public record DigraphBatch(String model, ParameterValues settings, List<WrittenDigraph> graphs) {}
