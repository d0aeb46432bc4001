package org.verisim.solver.problem;

/**
 * The limits of the search and the proofs by SAT. Effort is counted in conflicts and in operations
 * on the circuit.
 *
 * @param circuitOperations operations on one circuit; each takes about 200 bytes, so this is a
 *     gigabyte
 * @param operationsPerProvedConstraint a proof does without a constraint that needs more, which
 *     only weakens it
 * @param smallProblem up to this many objects SAT takes over where growth gave up; beyond, the
 *     circuit seldom fits
 * @param seededPerScope objects of each scoped class in the small model that growth then extends;
 *     one shows how they fit in
 * @param askedSize the size to start from if the user chose SAT and the scopes leave it open; large
 *     enough to be of interest
 * @param askedConflicts conflicts of such a search, for which the user is prepared to wait
 * @param fallbackSize the size to start from after growth gave up, where any model will do
 * @param fallbackConflicts conflicts of such a search, which every failed attempt pays
 * @param conflictsOnHints conflicts spent near the random hints, which give variety, before
 *     symmetry breaking gives speed
 * @param dearSize from this size on a look at fragments is cheap beside the search, and comes first
 * @param spareSlots room for what the objects that are asked for need in turn
 * @param largestRetry sizes beyond the least that the scopes ask for are tried up to this, as the
 *     circuit grows with a power of the size
 * @param proofSlots the largest size at which a proof goes through all models, for the same reason
 * @param proofConflicts conflicts of one such refutation, which shrinking a clash repeats for each
 *     rule
 * @param fragmentConflicts conflicts for one class in a fragment; there are many, and each is small
 * @param largestStartInFragment a larger start model is left out of fragments, since each of its
 *     objects takes a slot
 * @param slotsPerCentre objects shown beside a fragment's centre; each one multiplies the grounding
 * @param targetsPerReference required targets shown of one reference, so that one large bound does
 *     not take all slots
 * @param slotsForScopes objects shown for the lower bounds of scopes, enough for clashes with "at
 *     most one" and "at most two"
 * @param enumeratedSolutions solutions gone through to list all models, most of which are
 *     renumberings of earlier ones
 * @param enumerationConflicts conflicts for each of them; a harder problem is not worth listing
 * @param listedNumbers a type with no more whole numbers has them all listed, which keeps the
 *     search complete
 * @param cutsPerRange constants at which a proof cuts a number's range; each adds two pieces to
 *     every join on it
 * @param plausibleCandidates plausible values offered for an attribute beside those near the
 *     constants, so that models vary
 * @param longestText the largest constant that is taken for the length of a string
 * @param decodingTries draws for a value that no constraint reads and that is not taken; a type
 *     that fails so often has run out
 * @param widestOrdering classes in one clause that orders siblings; flat clauses propagate best,
 *     but together are quadratic in the classes
 */
public record SatBudget(
    long circuitOperations,
    long operationsPerProvedConstraint,
    int smallProblem,
    int seededPerScope,
    int askedSize,
    int askedConflicts,
    int fallbackSize,
    int fallbackConflicts,
    int conflictsOnHints,
    int dearSize,
    long spareSlots,
    int largestRetry,
    int proofSlots,
    int proofConflicts,
    int fragmentConflicts,
    int largestStartInFragment,
    int slotsPerCentre,
    int targetsPerReference,
    int slotsForScopes,
    int enumeratedSolutions,
    int enumerationConflicts,
    int listedNumbers,
    int cutsPerRange,
    int plausibleCandidates,
    int longestText,
    int decodingTries,
    int widestOrdering) {
  static final SatBudget DEFAULT =
      new SatBudget(
          /* circuitOperations= */ Long.getLong("verisim.sat.budget", 5_000_000),
          /* operationsPerProvedConstraint= */ 600_000,
          /* smallProblem= */ 30,
          /* seededPerScope= */ 1,
          /* askedSize= */ 16,
          /* askedConflicts= */ 300_000,
          /* fallbackSize= */ 8,
          /* fallbackConflicts= */ 20_000,
          /* conflictsOnHints= */ 3_000,
          /* dearSize= */ 16,
          /* spareSlots= */ 4,
          /* largestRetry= */ 40,
          /* proofSlots= */ 40,
          /* proofConflicts= */ 100_000,
          /* fragmentConflicts= */ 5_000,
          /* largestStartInFragment= */ 30,
          /* slotsPerCentre= */ 7,
          /* targetsPerReference= */ 3,
          /* slotsForScopes= */ 3,
          /* enumeratedSolutions= */ 20_000,
          /* enumerationConflicts= */ 50_000,
          /* listedNumbers= */ 16,
          /* cutsPerRange= */ 8,
          /* plausibleCandidates= */ 3,
          /* longestText= */ 200,
          /* decodingTries= */ 50,
          /* widestOrdering= */ 256);
}
