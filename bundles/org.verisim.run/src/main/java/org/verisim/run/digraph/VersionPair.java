package org.verisim.run.digraph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.fit.ParameterFitter;
import org.verisim.digraph.models.EvolutionStep;
import org.verisim.digraph.models.SedgeModel;

/** Two versions of a real graph. Nodes of the same name are the same. */
record VersionPair(Digraph earlier, Digraph later, IntPredicate isNew, EvolutionStep change) {
  static VersionPair of(NamedGraph earlier, NamedGraph later, Progress progress) {
    int[] found = earlier.find(later, progress);
    if (Arrays.stream(found).allMatch(node -> node < 0)) {
      throw Digraph.refusal(
          "the two versions have no node in common; give a node the same name in both");
    }
    EvolutionStep change = EvolutionStep.between(earlier.graph(), later.graph(), found, progress);
    return new VersionPair(earlier.graph(), later.graph(), node -> found[node] < 0, change);
  }

  ParameterFitter fitting(long seed, Progress progress) {
    return ParameterFitter.toVersion(new SedgeModel(earlier, change), later, isNew, seed, progress);
  }
}
