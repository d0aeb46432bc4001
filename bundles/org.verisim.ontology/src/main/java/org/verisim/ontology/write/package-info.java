/** The files of a knowledge graph: RDF in three syntaxes, JSON descriptions and TSV. */
package org.verisim.ontology.write;
