package org.verisim.api;

/** The syntax of the RDF files of a {@link KnowledgeGraphGenerator}. */
public enum KnowledgeGraphFormat {
  /** RDF/XML, in {@code .rdf} files. */
  XML,
  /** Turtle, in {@code .ttl} files. */
  TURTLE,
  /** N-Triples, in {@code .nt} files. */
  NTRIPLES
}
