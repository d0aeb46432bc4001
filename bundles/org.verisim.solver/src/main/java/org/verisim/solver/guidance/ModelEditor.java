package org.verisim.solver.guidance;

import java.util.SplittableRandom;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.edit.ModelChange;

/** A model that can only be changed from one consistent state to another. */
public interface ModelEditor {
  CompiledProblem compiled();

  /** For reading and listening. To take back accepted moves, undo to one of its marks. */
  Graph graph();

  /** The only randomness that a guidance may use. */
  SplittableRandom random();

  /** To be polled by a guidance that works long between its changes. */
  Progress progress();

  /**
   * Makes the change and what it entails, or changes nothing and returns false. Growth refuses
   * deletions.
   */
  boolean attempt(ModelChange move);

  /** The size at which growth ends; known once the guidance has chosen it. */
  int targetSize();
}
