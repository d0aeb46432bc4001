package org.verisim.query.incremental;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;

/**
 * One level of a join: tests or binds variables, then runs the rest, which is planned on demand.
 */
abstract class SearchStep {
  final RuleSearch search;
  final QueryEngine engine;
  final Graph graph;
  final int[] frame;
  private BitSet boundAfter = new BitSet();
  private BitSet doneAfter = new BitSet();
  private @Nullable SearchStep next;

  SearchStep(RuleSearch search) {
    this.search = search;
    engine = search.engine;
    graph = engine.graph();
    frame = search.frame;
  }

  /** Returns true to stop the whole search. */
  abstract boolean run();

  /** About how many bindings it would try, given the present frame. */
  int cost() {
    return 1;
  }

  /** Whether to ask for its {@link #cost} when another option has this one. */
  boolean isWorthWeighingAgainst(int cost) {
    return true;
  }

  final SearchStep leadingTo(BitSet bound, BitSet done) {
    boundAfter = bound;
    doneAfter = done;
    return this;
  }

  final boolean proceed() {
    if (next == null) {
      next = search.plan(boundAfter, doneAfter);
    }
    return next.run();
  }

  /** Proceeds with a computed value, which a bound variable must already hold. */
  final boolean proceedWith(int variable, boolean isBound, @Nullable Object value) {
    if (value == null) {
      return false;
    }
    int code = engine.codes().encode(value);
    return (isBound ? frame[variable] == code : search.bind(variable, code)) && proceed();
  }
}
