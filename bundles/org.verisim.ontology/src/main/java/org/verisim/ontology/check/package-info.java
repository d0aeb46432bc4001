/**
 * The rule check. It reads the declared axioms alone, and shares no reasoning with the generator.
 */
package org.verisim.ontology.check;
