package org.verisim.realism.guidance;

import java.util.List;
import org.verisim.query.Constraint;
import org.verisim.realism.metrics.Dimensions;
import org.verisim.solver.guidance.Editor;
import org.verisim.solver.guidance.Guidance;

/**
 * Makes the guidance of the paper's generator.
 *
 * @param representatives each model climbs towards one, drawn by the samples that it stands for
 * @param soft the constraints that the solver does not keep, whose violations the yardstick counts
 */
public record Climb(
    Dimensions dimensions,
    Yardstick yardstick,
    List<Representative> representatives,
    List<Constraint> soft)
    implements Guidance.Factory {

  @Override
  public Guidance create(Editor editor, Guidance sensible) {
    Representative goal = Draws.weighted(representatives, Representative::samples, editor.random());
    return new ClimbingGuidance(editor, sensible, this, goal);
  }
}
