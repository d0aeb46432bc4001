package org.verisim.run.like;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.realism.guidance.ClimbingGuidanceFactory;
import org.verisim.realism.guidance.ClimbingTarget;
import org.verisim.realism.guidance.LearnedGuidanceFactory;
import org.verisim.realism.guidance.WeightedDistance;
import org.verisim.realism.metrics.MultiplexDimensions;
import org.verisim.run.spec.RealismSpec;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;

/** Examples and the way to follow them. What is learned is kept for further runs. */
public final class RealismGuide {
  private final ReferenceModels examples;
  private final RealismSpec options;
  private final List<Constraint> soft;
  private Guidance.@Nullable Factory guidance;

  /** The user's constraints are those that the options may allow to be broken. */
  public RealismGuide(ReferenceModels examples, RealismSpec options, List<Constraint> users) {
    this.examples = examples;
    this.options = options;
    soft = options.allowViolations() ? users : List.of();
  }

  public NodeType root() {
    return examples.root();
  }

  /** The problem that the solver gets, and that each model is held to. */
  public Problem relax(Problem problem) {
    return problem.withConstraints(
        problem.constraints().stream().filter(constraint -> !soft.contains(constraint)).toList());
  }

  public synchronized Guidance.Factory guidance(Schema schema, Progress progress) {
    if (guidance == null) {
      guidance =
          switch (options.guide().value()) {
            case LEARNED -> new LearnedGuidanceFactory(examples.profile(progress));
            case COMBINED -> climb(WeightedDistance.COMBINED, schema, progress);
            case COMBINED_NO_VIO ->
                climb(WeightedDistance.COMBINED_WITHOUT_VIOLATIONS, schema, progress);
            case OD -> climb(WeightedDistance.OUT_DEGREE, schema, progress);
            case NA -> climb(WeightedDistance.NODE_ACTIVITY, schema, progress);
            case MPC -> climb(WeightedDistance.PARTICIPATION, schema, progress);
            case NTD -> climb(WeightedDistance.NODE_TYPES, schema, progress);
            case VIO -> climb(WeightedDistance.VIOLATIONS, schema, progress);
          };
      if (!soft.isEmpty()) {
        progress.report(
            Diagnostic.warning(
                Location.NOWHERE, "violations are allowed, so these models may break constraints"));
      }
    }
    return guidance;
  }

  private ClimbingGuidanceFactory climb(
      WeightedDistance yardstick, Schema schema, Progress progress) {
    List<ClimbingTarget> goals =
        examples.representatives(yardstick, options.representatives().value(), progress);
    return new ClimbingGuidanceFactory(new MultiplexDimensions(schema), yardstick, goals, soft);
  }
}
