package org.verisim.api;

/** How models are searched for. */
public enum SolverKind {
  /** Grows models, and turns to SAT where that gives up: for a small model, a seed or a proof. */
  AUTO,
  /** Only grows models, in time linear in their size. It can miss a model that exists. */
  GRAPH,
  /** Searches exhaustively, which suits models of up to a few dozen objects. */
  SAT
}
