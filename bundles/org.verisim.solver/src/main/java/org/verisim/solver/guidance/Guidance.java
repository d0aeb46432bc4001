package org.verisim.solver.guidance;

import org.verisim.solver.repair.RepairAdvice;

/** Steers the search for one model. It decides what a model is like, never whether it is valid. */
public interface Guidance extends RepairAdvice {
  /** Makes the guidance for each model. Called from several threads at once. */
  interface Factory {
    Factory SENSIBLE = (editor, sensible) -> sensible;

    /**
     * Starts on an empty graph or the start model, which is not settled yet.
     *
     * @param sensible the guidance without samples, for the questions that one has no answer to
     */
    Guidance create(ModelEditor editor, Guidance sensible);
  }

  /** The size to grow to, asked once. It is brought within the scopes. */
  int chooseSize();

  /**
   * Attempts a few moves, of which at least one would add a node. Between two calls the solver may
   * have undone earlier ones. Marks of the graph last until the call returns.
   */
  void grow();

  /** Attempts the last moves, once the size is reached and the scopes are met. */
  void finish();
}
