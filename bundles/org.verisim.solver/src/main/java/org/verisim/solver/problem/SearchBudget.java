package org.verisim.solver.problem;

/**
 * Every budget and threshold of the search. They count tries and never time, so a seed gives the
 * same model on any machine; changing one changes the models. Weights that shape a model, and do
 * not limit a search, stand where they are used.
 */
public record SearchBudget(
    RepairBudget repair,
    WitnessBudget witness,
    ValueBudget values,
    GrowthBudget growth,
    GuidanceBudget guidance,
    RootBudget root,
    SatBudget sat) {
  public static final SearchBudget DEFAULT =
      new SearchBudget(
          RepairBudget.DEFAULT,
          WitnessBudget.DEFAULT,
          ValueBudget.DEFAULT,
          GrowthBudget.DEFAULT,
          GuidanceBudget.DEFAULT,
          RootBudget.DEFAULT,
          SatBudget.DEFAULT);

  /**
   * How far one step may search for the repairs that settle it.
   *
   * @param deepest repairs within repairs; long chains are real, as when a total is carried up a
   *     tree
   * @param deepestIfOptional the same for a step that the model can do without, where another step
   *     is cheaper
   * @param baseTries repairs that any step may try, so that a doomed one costs little
   * @param triesPerEffort further tries for each level of effort, which rises when steps keep
   *     failing
   * @param triesPerNewNode further tries for each node that the step keeps, since each has needs of
   *     its own
   * @param mostEditsPerNode kept edits earn a try each, but only this many for a node, or edits
   *     that go round in circles would pay for themselves for ever
   * @param topBreadth alternatives for a need of the change itself
   * @param topBreadthPerEffort further ones for each level of effort; at the top they cost least
   * @param shallowDepth down to here a failure undoes much, so more alternatives are worth trying
   * @param shallowBreadth alternatives down to that depth
   * @param deepBreadth alternatives below it, where their number multiplies
   * @param shallowHousingTries containers tried for a node down to that depth
   * @param deepHousingTries containers tried below it; the container is seldom what is wrong
   * @param leastPathVisits nodes that a search for a path may always visit before its link is
   *     dropped for another
   * @param afterCheapPath the factor on that limit after a search that kept to it
   * @param afterCostlyPath the factor after one that did not; the limit settles where about one
   *     search in six reaches it
   * @param cutsPerPathEnd steps at each end of a path that are offered for cutting; a hub has too
   *     many
   * @param recentDecisions links of a step that are looked up before one is revised; only recent
   *     ones are in dispute, and a huge step must not pay for all of its own
   * @param editEfforts levels of effort at which a change to a finished model is tried; the low
   *     ones come first because they disturb least
   */
  public record RepairBudget(
      int deepest,
      int deepestIfOptional,
      int baseTries,
      int triesPerEffort,
      int triesPerNewNode,
      int mostEditsPerNode,
      int topBreadth,
      int topBreadthPerEffort,
      int shallowDepth,
      int shallowBreadth,
      int deepBreadth,
      int shallowHousingTries,
      int deepHousingTries,
      int leastPathVisits,
      double afterCheapPath,
      double afterCostlyPath,
      int cutsPerPathEnd,
      int recentDecisions,
      int editEfforts) {
    static final RepairBudget DEFAULT =
        new RepairBudget(
            /* deepest= */ 48,
            /* deepestIfOptional= */ 8,
            /* baseTries= */ 12,
            /* triesPerEffort= */ 30,
            /* triesPerNewNode= */ 8,
            /* mostEditsPerNode= */ 32,
            /* topBreadth= */ 3,
            /* topBreadthPerEffort= */ 5,
            /* shallowDepth= */ 3,
            /* shallowBreadth= */ 4,
            /* deepBreadth= */ 3,
            /* shallowHousingTries= */ 4,
            /* deepHousingTries= */ 2,
            /* leastPathVisits= */ 512,
            /* afterCheapPath= */ 0.99,
            /* afterCostlyPath= */ 1.05,
            /* cutsPerPathEnd= */ 3,
            /* recentDecisions= */ 256,
            /* editEfforts= */ 4);
  }

  /**
   * How the nodes of a needed link or match are chosen. Odds of n mean once in n times.
   *
   * @param targetSamples existing nodes looked at before a new one is made, which keeps steps small
   * @param containerSamples existing containers looked at before a new one is made
   * @param neighboursTried neighbours or matches looked at for one variable, so that a hub costs no
   *     more
   * @param usualStep new nodes in a step, beyond which only the classes that require least are
   *     added, so that it ends
   * @param plainAttempts attempts that take the obvious choice, before chance may depart from it
   * @param choosyAttempts attempts in which another target is preferred to changing old values or
   *     linking a node to itself
   * @param detourOdds of departing from the obvious choice, which the constraints may rule out
   * @param varietyOdds of the dearer of two ways that both serve, such as a new node for an old one
   * @param keepFitTenths tenths of the time that a witness builds on a neighbour that fits; reuse
   *     keeps models sparse
   * @param keepUnfitTenths the same for a neighbour that needs edits, which may be the only way
   * @param directPathOdds of joining the ends of a missing path directly, which always works but
   *     makes hubs
   * @param newContainerOdds of giving up on old containers after failures, as all may be unfit
   * @param deeperContainerOdds of a new container that is no nearer the root; more often, and
   *     housing would not end
   * @param siblingWindow among more siblings only those near in order are neighbours, which keeps
   *     links local
   * @param deepestDescent levels that a walk to a near node goes down; further is no longer near
   * @param longestWalk links that a walk to a related node follows, for the same reason
   * @param walkTries walks or turns taken before a poor end is accepted
   */
  public record WitnessBudget(
      int targetSamples,
      int containerSamples,
      int neighboursTried,
      int usualStep,
      int plainAttempts,
      int choosyAttempts,
      int detourOdds,
      int varietyOdds,
      int keepFitTenths,
      int keepUnfitTenths,
      int directPathOdds,
      int newContainerOdds,
      int deeperContainerOdds,
      int siblingWindow,
      int deepestDescent,
      int longestWalk,
      int walkTries) {
    static final WitnessBudget DEFAULT =
        new WitnessBudget(
            /* targetSamples= */ 10,
            /* containerSamples= */ 6,
            /* neighboursTried= */ 12,
            /* usualStep= */ 6,
            /* plainAttempts= */ 2,
            /* choosyAttempts= */ 3,
            /* detourOdds= */ 4,
            /* varietyOdds= */ 3,
            /* keepFitTenths= */ 7,
            /* keepUnfitTenths= */ 3,
            /* directPathOdds= */ 6,
            /* newContainerOdds= */ 16,
            /* deeperContainerOdds= */ 8,
            /* siblingWindow= */ 16,
            /* deepestDescent= */ 6,
            /* longestWalk= */ 5,
            /* walkTries= */ 3);
  }

  /**
   * How long a value is sought.
   *
   * @param fillTries draws for a value that is not taken; a type that fails so often has run out
   * @param plausibleTries plausible values tried before one is solved for, since they read better
   * @param consultedConditions the latest conditions that a new value must meet, so that a huge
   *     step stays linear
   * @param disturbedPerEffort old values that inequalities may move, times the square of the
   *     effort; pushing one after another can go through the whole model
   * @param idleEdits edits in a row that may leave a count no nearer its goal, as a match can need
   *     several
   * @param fewMatches up to so many missing matches are settled one by one, so that one bad choice
   *     does not undo all
   * @param sampledMatches matches of an aggregate among which one is chosen, so that a large group
   *     costs no more
   * @param textEdits edits of a string; enough to meet a prefix, a suffix and a length together
   * @param longestText the largest number in a condition that is taken for a length
   * @param numberRun successive whole numbers tried on each side, for conditions such as
   *     divisibility
   * @param nearestRadius steps around a count that are tried where no comparison points to a goal
   * @param groupFailures dead ends that Choco may meet in one range of numbers before the next is
   *     tried
   */
  public record ValueBudget(
      int fillTries,
      int plausibleTries,
      int consultedConditions,
      int disturbedPerEffort,
      int idleEdits,
      int fewMatches,
      int sampledMatches,
      int textEdits,
      int longestText,
      int numberRun,
      int nearestRadius,
      int groupFailures) {
    static final ValueBudget DEFAULT =
        new ValueBudget(
            /* fillTries= */ 64,
            /* plausibleTries= */ 4,
            /* consultedConditions= */ 128,
            /* disturbedPerEffort= */ 2,
            /* idleEdits= */ 2,
            /* fewMatches= */ 4,
            /* sampledMatches= */ 16,
            /* textEdits= */ 120,
            /* longestText= */ 10_000,
            /* numberRun= */ 48,
            /* nearestRadius= */ 8,
            /* groupFailures= */ 2000);
  }

  /**
   * When growth tries harder, goes back, and gives up.
   *
   * @param rootTries tries at a first consistent model, each with more effort; nothing can grow
   *     without one
   * @param stallSteps fruitless steps, plus one for each class so that each gets a turn, after
   *     which effort rises
   * @param stallsBeforeJump rises of effort after which earlier steps are blamed and undone
   * @param jumpsWithoutGain jumps back without a larger model, after which the search ends
   * @param jumpsIfScopesMet the same once the scopes are met: a size that nobody asked for is not
   *     worth a long search
   * @param nearEnough the share of such a size, or of the largest reached, that will do
   * @param jumpDoublings how often the longest jump doubles; it then spans the remembered steps
   * @param rememberedSteps steps that can be jumped back over; the record of older ones is freed
   */
  public record GrowthBudget(
      int rootTries,
      int stallSteps,
      int stallsBeforeJump,
      int jumpsWithoutGain,
      int jumpsIfScopesMet,
      double nearEnough,
      int jumpDoublings,
      int rememberedSteps) {
    static final GrowthBudget DEFAULT =
        new GrowthBudget(
            /* rootTries= */ 24,
            /* stallSteps= */ 12,
            /* stallsBeforeJump= */ 5,
            /* jumpsWithoutGain= */ 24,
            /* jumpsIfScopesMet= */ 3,
            /* nearEnough= */ 0.9,
            /* jumpDoublings= */ 10,
            /* rememberedSteps= */ 2048);
  }

  /**
   * How persistent the guidance without samples is.
   *
   * @param placeSamples containers looked at for a new node before the repairs are left to house it
   * @param failuresBeforeOpenings failed additions after which free places count as scarce and are
   *     sought first
   * @param openingSamples nodes looked at for a free place, from ever further back
   * @param scopeLead how far classes with a scope run ahead, so that the last places are free for
   *     any class
   * @param floodShare the share of the model at which one class floods it
   * @param floodHaste steps by which each node of such a class shortens the waits of the others
   * @param coveringSize up to this size unused containments get turns of their own; later chance
   *     has tried them
   * @param linkLag nodes added before a node gets its optional links, so that links also lead to
   *     newer nodes
   * @param triesPerLink targets tried for an optional link, which is not worth more
   * @param triesToCover last tries at a reference that nothing uses, so that each occurs
   * @param freeFailures failures in a row that may be bad luck, and so cause no wait
   * @param waitDoublings how often a wait doubles at most, so that nothing is given up for good
   * @param districtCore up to this size a model fits the processor's caches, and is one district
   * @param districtSize new nodes in each further district, which stay in the caches together
   * @param districtSeeds old nodes that each district grows on; fewer would deepen the tree
   */
  public record GuidanceBudget(
      int placeSamples,
      int failuresBeforeOpenings,
      int openingSamples,
      double scopeLead,
      double floodShare,
      int floodHaste,
      int coveringSize,
      int linkLag,
      int triesPerLink,
      int triesToCover,
      int freeFailures,
      int waitDoublings,
      int districtCore,
      int districtSize,
      int districtSeeds) {
    static final GuidanceBudget DEFAULT =
        new GuidanceBudget(
            /* placeSamples= */ 4,
            /* failuresBeforeOpenings= */ 2,
            /* openingSamples= */ 24,
            /* scopeLead= */ 1.3,
            /* floodShare= */ 0.6,
            /* floodHaste= */ 16,
            /* coveringSize= */ 400,
            /* linkLag= */ 8,
            /* triesPerLink= */ 3,
            /* triesToCover= */ 40,
            /* freeFailures= */ 6,
            /* waitDoublings= */ 11,
            /* districtCore= */ 4096,
            /* districtSize= */ 256,
            /* districtSeeds= */ 16);
  }
}
