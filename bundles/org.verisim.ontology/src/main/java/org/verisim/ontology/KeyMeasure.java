package org.verisim.ontology;

import org.verisim.ontology.config.OntologyKey;

/**
 * What was asked for a key, and what was measured on the result.
 *
 * @param rivals if it was missed, what it competes with; otherwise empty
 */
public record KeyMeasure(OntologyKey key, double asked, double achieved, String rivals) {
  public boolean isMet() {
    return rivals.isEmpty();
  }
}
