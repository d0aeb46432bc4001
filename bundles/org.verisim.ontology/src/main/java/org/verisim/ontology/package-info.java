/**
 * Knowledge graphs: an OWL schema and facts that are consistent by construction. This package runs
 * the steps and measures the result against what was asked.
 */
package org.verisim.ontology;
