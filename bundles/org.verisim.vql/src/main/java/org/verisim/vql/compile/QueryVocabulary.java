package org.verisim.vql.compile;

import java.util.Map;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.Schema;

/**
 * What queries may speak of.
 *
 * @param packageNames the name of each package, by its nsURI
 * @param featurePatterns the qualified pattern names that the metamodel gives to derived features
 */
public record QueryVocabulary(
    Schema schema, Map<String, String> packageNames, Map<Feature, String> featurePatterns) {
  /** Can always be imported, for its data types. */
  public static final String ECORE = "http://www.eclipse.org/emf/2002/Ecore";
}
