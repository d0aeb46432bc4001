package org.verisim.api;

/** The kinds of file that models can be written as. */
public enum ModelFormat {
  /** For EMF and Eclipse. */
  XMI,
  /** For graph tools, such as Gephi, yEd and NetworkX. */
  GRAPHML,
  /** Lists of nodes and edges, for scripts. */
  JSON
}
