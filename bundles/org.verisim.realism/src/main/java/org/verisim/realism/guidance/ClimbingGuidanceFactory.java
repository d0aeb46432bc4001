package org.verisim.realism.guidance;

import java.util.List;
import org.verisim.query.Constraint;
import org.verisim.realism.metrics.MultiplexDimensions;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;

/**
 * Makes the guidance of the paper's generator.
 *
 * @param representatives each model climbs towards one, drawn by the samples that it stands for
 * @param soft the constraints that the solver does not keep, whose violations the metric counts
 */
public record ClimbingGuidanceFactory(
    MultiplexDimensions dimensions,
    WeightedDistance metric,
    List<ClimbingTarget> representatives,
    List<Constraint> soft)
    implements Guidance.Factory {

  @Override
  public Guidance create(ModelEditor editor, Guidance sensible) {
    ClimbingTarget goal =
        WeightedDraws.weighted(representatives, ClimbingTarget::samples, editor.random());
    return new ClimbingGuidance(editor, sensible, this, goal);
  }
}
