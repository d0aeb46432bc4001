package org.verisim.solver;

import java.util.List;
import org.verisim.graph.Graph;

/**
 * Pairwise non-isomorphic models of a problem, found by systematic search.
 *
 * @param complete whether it is proved that every model is isomorphic to one of these
 */
public record ModelEnumeration(List<Graph> models, boolean complete) {
  public static final ModelEnumeration UNKNOWN = new ModelEnumeration(List.of(), false);
}
