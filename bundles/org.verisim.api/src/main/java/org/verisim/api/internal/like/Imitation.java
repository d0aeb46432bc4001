package org.verisim.api.internal.like;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.realism.guidance.Climb;
import org.verisim.realism.guidance.Lookalikes;
import org.verisim.realism.guidance.Representative;
import org.verisim.realism.guidance.Yardstick;
import org.verisim.realism.metrics.Dimensions;
import org.verisim.solver.Problem;
import org.verisim.solver.guidance.Guidance;

/** Examples and the way to follow them. What is learned is kept for further runs. */
public final class Imitation {
  private final Examples examples;
  private final LikeOptions options;
  private final List<Constraint> soft;
  private Guidance.@Nullable Factory guidance;

  /** The user's constraints are those that the options may allow to be broken. */
  public Imitation(Examples examples, LikeOptions options, List<Constraint> users) {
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
          switch (options.guide()) {
            case LEARNED -> new Lookalikes(examples.profile(progress));
            case COMBINED -> climb(Yardstick.COMBINED, schema, progress);
            case COMBINED_NO_VIO -> climb(Yardstick.COMBINED_WITHOUT_VIOLATIONS, schema, progress);
            case OD -> climb(Yardstick.OUT_DEGREE, schema, progress);
            case NA -> climb(Yardstick.NODE_ACTIVITY, schema, progress);
            case MPC -> climb(Yardstick.PARTICIPATION, schema, progress);
            case NTD -> climb(Yardstick.NODE_TYPES, schema, progress);
            case VIO -> climb(Yardstick.VIOLATIONS, schema, progress);
          };
      if (!soft.isEmpty()) {
        progress.report(
            Diagnostic.warning(
                Location.NOWHERE, "violations are allowed, so these models may break constraints"));
      }
    }
    return guidance;
  }

  private Climb climb(Yardstick yardstick, Schema schema, Progress progress) {
    List<Representative> goals =
        examples.representatives(yardstick, options.representatives(), progress);
    return new Climb(new Dimensions(schema), yardstick, goals, soft);
  }
}
