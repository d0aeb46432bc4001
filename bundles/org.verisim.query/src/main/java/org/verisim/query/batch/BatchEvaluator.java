package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.query.Pattern;

/**
 * Finds the matches of patterns in a graph that does not change meanwhile. A match lists the
 * parameters' values, with an {@link Integer} for each node. For one thread at a time.
 *
 * <p>Source: nested-loop joins, planned by {@link JoinPlanner}. Invariant: each distinct match is
 * counted once. Cost: a plan for each call, and then the rows of its joins.
 */
public final class BatchEvaluator {
  /** So many matches, of which the first few. */
  public record Matches(long count, List<List<Object>> first) {}

  private final BatchContext context;

  public BatchEvaluator(Graph graph) {
    this(graph, Progress.NONE);
  }

  public BatchEvaluator(Graph graph, Progress progress) {
    this(new BatchContext(graph, progress, BatchContext.CHEAP));
  }

  BatchEvaluator(BatchContext context) {
    this.context = context;
  }

  public boolean hasMatch(Pattern pattern) {
    return count(pattern, 1) > 0;
  }

  /** The number of distinct matches, or the cap if there are more. */
  public long count(Pattern pattern, long cap) {
    return matches(pattern, cap, 0).count();
  }

  public List<List<Object>> first(Pattern pattern, int limit) {
    return matches(pattern, limit, limit).first();
  }

  public List<List<Object>> all(Pattern pattern) {
    return first(pattern, Integer.MAX_VALUE);
  }

  /** Counts up to the cap and keeps the first few, in one search. */
  public Matches matches(Pattern pattern, long cap, int kept) {
    context.checkCancelled();
    PlannedQuery query = new PlannedQuery(pattern, context);
    TupleSet seen = new TupleSet(query.head);
    List<List<Object>> first = new ArrayList<>();
    if (cap > 0) {
      query.run(
          frame -> {
            if (seen.addNew(frame) && first.size() < kept) {
              first.add(
                  Arrays.stream(query.head)
                      .mapToObj(slot -> context.codes.decode(frame[slot]))
                      .toList());
            }
            return seen.size() >= cap;
          });
    }
    return new Matches(seen.size(), first);
  }
}
