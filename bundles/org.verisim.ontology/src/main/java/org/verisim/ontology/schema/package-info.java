/** Ontologies as lists of simple axioms, what follows from them, and how they are generated. */
package org.verisim.ontology.schema;
