package org.verisim.ontology.facts;

import java.util.List;
import org.verisim.ontology.schema.Axiom;

/**
 * A deliberate inconsistency: statements that contradict the rest of the graph, whatever other
 * faults there are.
 *
 * @param broken the kind of axiom that it breaks
 * @param entity where the contradiction shows
 */
public record PlantedInconsistency(Axiom.Kind broken, int entity, List<Statement> statements) {
  /** A triple whose predicate is a relation, {@link #TYPE} or {@link #DIFFERENT}. */
  public record Statement(int subject, int predicate, int object) {
    /** The object is a class of the subject. */
    public static final int TYPE = -1;

    /** The two are different, which OWL does not assume. */
    public static final int DIFFERENT = -2;
  }
}
