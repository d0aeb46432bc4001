/** The files of a knowledge graph: RDF in three syntaxes, JSON descriptions and TSV. */
@NullMarked
package org.verisim.ontology.write;

import org.jspecify.annotations.NullMarked;
