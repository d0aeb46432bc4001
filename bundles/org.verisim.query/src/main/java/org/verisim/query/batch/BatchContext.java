package org.verisim.query.batch;

import java.util.HashMap;
import java.util.Map;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.query.Pattern;

/** What all queries on one graph share: codes, statistics, closures and the count of work done. */
final class BatchContext {
  /** Up to this many steps, doing a thing again beats remembering or indexing it. */
  static final int CHEAP = 32;

  private static final int CANCEL_CHECK_MASK = (1 << 14) - 1;

  final Graph graph;
  final NegativeValueCodes codes = new NegativeValueCodes();
  final FanOuts fanOuts;

  /** {@link #CHEAP}, except in tests, whose tiny graphs must reach the indexes too. */
  final int cheap;

  private final Progress progress;
  private final Map<Pattern, ReachabilityIndex> closures = new HashMap<>();
  private long work;

  BatchContext(Graph graph, Progress progress, int cheap) {
    this.graph = graph;
    this.progress = progress;
    this.cheap = cheap;
    fanOuts = new FanOuts(graph);
  }

  /** Counts one turn of a loop. */
  void tick() {
    if ((work++ & CANCEL_CHECK_MASK) == 0) {
      progress.checkCancelled();
    }
  }

  void checkCancelled() {
    progress.checkCancelled();
  }

  long work() {
    return work;
  }

  /** The closure of a pattern over two nodes. */
  ReachabilityIndex closure(Pattern step) {
    ReachabilityIndex closure = closures.get(step);
    if (closure == null) {
      IntList sources = new IntList();
      IntList targets = new IntList();
      PlannedQuery query = new PlannedQuery(step, this);
      query.run(
          frame -> {
            sources.add(frame[query.head[0]]);
            targets.add(frame[query.head[1]]);
            return false;
          });
      closure = new ReachabilityIndex(this, sources, targets);
      closures.put(step, closure);
    }
    return closure;
  }
}
