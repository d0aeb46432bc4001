package org.verisim.run.series;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;

/** Decides, independently of the solver, which models count. Called from several threads. */
public interface ModelJudge {
  /** What is wrong with a model; empty if it is what was asked for. */
  List<String> faults(Graph model, Progress progress);

  /** A value that is equal for isomorphic models. */
  Object fingerprint(Graph model);
}
