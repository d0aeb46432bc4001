package org.verisim.solver.problem;

/**
 * How many classes are looked at as the root. Each costs a pass over the metamodel, so without
 * these limits the work would be quadratic.
 *
 * @param triedRoots inferred roots under which a smallest model is sought; those further down reach
 *     too little of the metamodel to be what the user meant
 * @param examinedRoots classes tried as further roots where none can contain anything; enough for a
 *     varied series of one-object models
 * @param explainedRoots classes of which a note says why they cannot be the root either; nobody
 *     reads more
 */
public record RootBudget(int triedRoots, int examinedRoots, int explainedRoots) {
  static final RootBudget DEFAULT =
      new RootBudget(/* triedRoots= */ 5, /* examinedRoots= */ 64, /* explainedRoots= */ 128);
}
