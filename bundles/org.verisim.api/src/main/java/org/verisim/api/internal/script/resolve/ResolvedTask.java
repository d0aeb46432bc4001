package org.verisim.api.internal.script.resolve;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.domain.LoadedDomain;
import org.verisim.api.internal.like.Imitation;
import org.verisim.api.internal.problem.Violation;
import org.verisim.query.Constraint;
import org.verisim.solver.Problem;
import org.verisim.vsconfig.task.GenerateTask;

/**
 * A task that is ready to run.
 *
 * @param number its position in the file, from 1
 * @param chosen the user's constraints among the problem's
 * @param inputs the files that it reads
 */
public record ResolvedTask(
    int number,
    GenerateTask source,
    LoadedDomain domain,
    Problem problem,
    List<Constraint> chosen,
    Violation violation,
    List<Goal> goals,
    List<ValueCount> valueCounts,
    @Nullable Imitation imitation,
    List<Path> inputs)
    implements Step {}
