package org.verisim.solver.repair;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.ValueSource;

/**
 * What the parts of one search share. For one thread.
 *
 * @param graph the model being changed
 * @param fixed the part of it, under the same numbers, that no change may take away
 * @param random the only source of chance
 */
public record SearchContext(
    CompiledProblem compiled,
    Graph graph,
    @Nullable Graph fixed,
    ValueSource values,
    SearchBudget budget,
    SplittableRandom random,
    Progress progress) {}
