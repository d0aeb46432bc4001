package org.verisim.api.internal.digraph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.fit.Fitting;
import org.verisim.digraph.models.Change;
import org.verisim.digraph.models.Sedge;

/** Two versions of a real graph. Nodes of the same name are the same. */
record Versions(Digraph earlier, Digraph later, IntPredicate isNew, Change change) {
  static Versions of(NamedGraph earlier, NamedGraph later) {
    int[] found = earlier.find(later);
    if (Arrays.stream(found).allMatch(node -> node < 0)) {
      throw Digraph.refusal(
          "the two versions have no node in common; give a node the same name in both");
    }
    Change change = Change.between(earlier.graph(), later.graph(), found);
    return new Versions(earlier.graph(), later.graph(), node -> found[node] < 0, change);
  }

  Fitting fitting(long seed, Progress progress) {
    return Fitting.toVersion(new Sedge(earlier, change), later, isNew, seed, progress);
  }
}
