package org.verisim.run.spec;

/** The kinds of file that models are written as. */
public enum OutputFormat {
  XMI,
  GRAPHML,
  JSON
}
