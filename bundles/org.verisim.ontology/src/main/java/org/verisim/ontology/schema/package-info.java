/** Ontologies as lists of simple axioms, what follows from them, and how they are generated. */
@NullMarked
package org.verisim.ontology.schema;

import org.jspecify.annotations.NullMarked;
