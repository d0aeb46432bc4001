package org.verisim.query.batch;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Steps in running order, not yet told where their results go.
 *
 * @param rows an estimate of the results of one run
 */
record JoinPlan(List<UnaryOperator<JoinStep>> stages, double rows) {
  JoinStep into(JoinStep sink) {
    JoinStep step = sink;
    for (int i = stages.size() - 1; i >= 0; i--) {
      step = stages.get(i).apply(step);
    }
    return step;
  }
}
