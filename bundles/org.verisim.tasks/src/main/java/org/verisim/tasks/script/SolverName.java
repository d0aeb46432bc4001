package org.verisim.tasks.script;

import org.verisim.run.spec.Keyworded;

/** The values of {@code solver}. */
public enum SolverName implements Keyworded {
  VIATRA("ViatraSolver"),
  ALLOY("AlloySolver"),
  SMT("SMTSolver"),
  TPTP("TPTPSolver"),
  AUTO("auto"),
  GRAPH("graph"),
  SAT("sat");

  private final String spelling;

  SolverName(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }
}
