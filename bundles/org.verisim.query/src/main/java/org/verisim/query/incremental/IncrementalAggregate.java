package org.verisim.query.incremental;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.query.Aggregator;

/**
 * Evaluates one aggregate. Small groups are folded on demand. Once a group proves large, every
 * group's fold is kept, with the matches that each node of one parameter gives to it, and only the
 * nodes that changed are folded again.
 *
 * <p>Source: our own, after the incremental maintenance of aggregate views. Invariant: a kept fold
 * holds the matches of every node that is not stale. Cost: a small group's matches, or those of the
 * nodes that changed.
 */
final class IncrementalAggregate {

  private final QueryEngine engine;
  private final RuleAtom.Aggregate atom;
  private final List<Integer> groupPositions;
  private final QuerySearch matches;
  private final int pivot;
  private final @Nullable DirectStep counted;
  private @Nullable Kept kept;

  IncrementalAggregate(QueryEngine engine, RuleAtom.Aggregate atom) {
    this.engine = engine;
    this.atom = atom;
    groupPositions = QuerySearch.positions(atom.arguments(), argument -> argument != RuleAtom.ANY);
    matches = new QuerySearch(engine, atom.query(), groupPositions);
    counted =
        atom.aggregator() == Aggregator.COUNT && groupPositions.size() == 1
            ? DirectStep.of(atom.query(), groupPositions.get(0))
            : null;
    pivot =
        IntStream.range(0, atom.query().arity())
            .filter(i -> !groupPositions.contains(i) && atom.query().domain(i) != null)
            .findFirst()
            .orElse(-1);
  }

  /** The result for the values of the atom's inputs, or null if there is none. */
  @Nullable Object result(int[] group) {
    if (kept != null) {
      return kept.result(Arrays.stream(group).boxed().toList());
    }
    if (counted != null && !engine.isLarge(counted.degree(engine.graph(), group[0]))) {
      return count(counted, group[0]);
    }
    Set<List<Integer>> tuples = new HashSet<>();
    boolean large =
        matches.run(
            group,
            match -> tuples.add(tuple(match)) && engine.isLarge(tuples.size()) && pivot >= 0);
    if (large) {
      kept = new Kept();
      return result(group);
    }
    RunningFold fold = new RunningFold(atom);
    tuples.forEach(tuple -> fold.add(folded(tuple), 1));
    return fold.result();
  }

  private long count(DirectStep step, int node) {
    long count = 0;
    for (int i = step.degree(engine.graph(), node) - 1; i >= 0; i--) {
      count += step.target(engine.graph(), node, i) == Graph.NONE ? 0 : 1;
    }
    return count;
  }

  private List<Integer> tuple(RuleSearch match) {
    Integer[] tuple = new Integer[atom.query().arity()];
    Arrays.setAll(tuple, match::parameter);
    return List.of(tuple);
  }

  private Object folded(List<Integer> tuple) {
    return atom.column() < 0 ? "" : engine.codes().decode(tuple.get(atom.column()));
  }

  /** The folds of all groups. */
  private final class Kept {
    private final StaleNodes stale =
        new StaleNodes(
            engine, atom.query(), pivot, Objects.requireNonNull(atom.query().domain(pivot)));
    private final QuerySearch matchesOfNode = new QuerySearch(engine, atom.query(), List.of(pivot));
    private final Map<Integer, List<List<Integer>>> given = new HashMap<>();
    private final Map<List<Integer>, RunningFold> folds = new HashMap<>();

    @Nullable Object result(List<Integer> group) {
      stale.drain(this::refresh);
      return fold(group).result();
    }

    private void refresh(int node) {
      Set<List<Integer>> tuples = new HashSet<>();
      if (stale.exists(node)) {
        matchesOfNode.run(
            node,
            match -> {
              tuples.add(tuple(match));
              return false;
            });
      }
      given.getOrDefault(node, List.of()).forEach(tuple -> contribute(tuple, -1));
      tuples.forEach(tuple -> contribute(tuple, 1));
      given.put(node, List.copyOf(tuples));
    }

    private void contribute(List<Integer> tuple, int weight) {
      fold(groupPositions.stream().map(tuple::get).toList()).add(folded(tuple), weight);
    }

    private RunningFold fold(List<Integer> group) {
      return folds.computeIfAbsent(group, unseen -> new RunningFold(atom));
    }
  }
}
