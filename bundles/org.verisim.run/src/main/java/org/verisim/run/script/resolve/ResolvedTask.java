package org.verisim.run.script.resolve;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Constraint;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.RealismGuide;
import org.verisim.run.problem.ViolationRequest;
import org.verisim.solver.problem.Problem;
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
    ViolationRequest violation,
    List<OptimisationGoal> goals,
    List<ValueCount> valueCounts,
    @Nullable RealismGuide imitation,
    List<Path> inputs)
    implements Step {}
