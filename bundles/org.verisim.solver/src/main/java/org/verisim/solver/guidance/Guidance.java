package org.verisim.solver.guidance;

import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/** Steers the search for one model. It decides what a model is like, never whether it is valid. */
public interface Guidance {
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

  /**
   * Proposes an existing node for a link that is needed, or {@link Graph#NONE}. The solver asks
   * again if it does not fit, and makes a new node when none does.
   *
   * @param reference the direction from the source, which may be undeclared or lead to a container
   * @param attempt 0 at first, and higher as proposals fail
   */
  int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt);

  /**
   * Proposes the class of a node that is needed.
   *
   * @param via the direction in which a node will be linked to it, if that is known
   */
  NodeType proposeType(@Nullable Reference via, TypeSet allowed);

  /** Proposes an attribute's value, a list of several, or null to leave it unset. */
  @Nullable Object proposeValue(int node, Attribute attribute);
}
