package org.verisim.run.spec;

/** How models are searched for. */
public enum SolverChoice {
  AUTO,
  GRAPH,
  SAT
}
