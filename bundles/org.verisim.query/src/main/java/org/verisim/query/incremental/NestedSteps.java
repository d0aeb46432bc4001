package org.verisim.query.incremental;

import java.util.BitSet;
import java.util.List;
import org.verisim.base.IntList;

/** The steps that consult another query. */
final class NestedSteps {
  private NestedSteps() {}

  /** Tests that a query has a match, or that it has none. */
  static final class Exists extends SearchStep {
    private final QuerySearch matches;
    private final int[] inputs;
    private final boolean expected;

    Exists(RuleSearch search, RuleAtom.Nested atom) {
      super(search);
      matches =
          new QuerySearch(
              engine,
              atom.query(),
              QuerySearch.positions(atom.arguments(), argument -> argument != RuleAtom.ANY));
      inputs = RuleSearch.toArray(atom.inputs());
      expected = !(atom instanceof RuleAtom.Not);
    }

    @Override
    boolean run() {
      return matches.run(frame, inputs, RuleSearch.FIRST) == expected && proceed();
    }
  }

  /** Binds variables from each match of a query. */
  static final class Join extends SearchStep implements RuleSearch.Sink {
    private final QuerySearch matches;
    private final int[] inputs;
    private final int[] arguments;
    private final boolean[] binds;
    private final boolean anchored;

    Join(RuleSearch search, RuleAtom.Call call, BitSet bound) {
      super(search);
      List<Integer> given = QuerySearch.positions(call.arguments(), bound::get);
      matches = new QuerySearch(engine, call.query(), given);
      inputs = RuleSearch.toArray(given.stream().map(call.arguments()::get).toList());
      arguments = RuleSearch.toArray(call.arguments());
      binds = new boolean[arguments.length];
      for (int i = 0; i < binds.length; i++) {
        binds[i] = !bound.get(arguments[i]) && call.arguments().indexOf(arguments[i]) == i;
      }
      anchored = given.stream().anyMatch(position -> call.query().domain(position) != null);
    }

    @Override
    int cost() {
      return anchored ? 7 : 2 * graph.size() + 8;
    }

    @Override
    boolean run() {
      return matches.run(frame, inputs, this);
    }

    @Override
    public boolean accept(RuleSearch match) {
      for (int i = 0; i < arguments.length; i++) {
        if (binds[i]
            ? !search.bind(arguments[i], match.parameter(i))
            : frame[arguments[i]] != match.parameter(i)) {
          return false;
        }
      }
      return proceed();
    }
  }

  /** Binds an aggregate's result. */
  static final class Aggregate extends SearchStep {
    private final IncrementalAggregate aggregation;
    private final int[] inputs;
    private final int[] group;
    private final int result;
    private final boolean isBound;

    Aggregate(RuleSearch search, RuleAtom.Aggregate atom, boolean isBound) {
      super(search);
      this.isBound = isBound;
      aggregation = engine.aggregation(atom);
      inputs = RuleSearch.toArray(atom.inputs());
      group = new int[inputs.length];
      result = atom.result();
    }

    @Override
    boolean run() {
      for (int i = 0; i < group.length; i++) {
        group[i] = frame[inputs[i]];
      }
      return proceedWith(result, isBound, aggregation.result(group));
    }
  }

  /**
   * Follows a closure from its bound end. Between two bound ends it searches from both, and so
   * costs no more than the smaller side: nothing at a new leaf, the depth in a tree.
   */
  static final class Reach extends SearchStep {
    private final RuleAtom.Closure path;
    private final SearchFrontier forward;
    private final SearchFrontier backward;
    private final boolean sourceBound;
    private final boolean targetBound;
    private final ProvenPaths fromSource;
    private final ProvenPaths toTarget;
    private int usualReach = 8;

    Reach(RuleSearch search, RuleAtom.Closure path, BitSet bound) {
      super(search);
      this.path = path;
      forward = new SearchFrontier(engine, path.query(), true);
      backward = new SearchFrontier(engine, path.query(), false);
      fromSource = new ProvenPaths(engine, path.query());
      toTarget = new ProvenPaths(engine, path.query());
      sourceBound = bound.get(path.source());
      targetBound = bound.get(path.target());
    }

    @Override
    int cost() {
      return 8 + usualReach;
    }

    @Override
    boolean run() {
      if (sourceBound && targetBound) {
        return connects(frame[path.source()], frame[path.target()]) && proceed();
      }
      return sourceBound
          ? enumerate(forward, path.source(), path.target())
          : enumerate(backward, path.target(), path.source());
    }

    private boolean connects(int source, int target) {
      if (source == target && path.reflexive()) {
        return true;
      }
      forward.start(source, true, graph.size());
      backward.start(target, true, graph.size());
      forward.endAt(toTarget.of(target));
      backward.endAt(fromSource.of(source));
      while (!forward.isExhausted() && !backward.isExhausted()) {
        if (backward.work() <= forward.work()
            ? backward.expandToward(forward)
            : forward.expandToward(backward)) {
          if (path.query().isMonotone()) {
            fromSource.add(source, target);
            toTarget.add(target, source);
          }
          return true;
        }
      }
      return false;
    }

    private boolean enumerate(SearchFrontier frontier, int from, int to) {
      frontier.start(frame[from], path.reflexive(), graph.size());
      IntList found = frontier.found();
      boolean stopped = false;
      for (int next = path.reflexive() ? 0 : 1; !stopped; next++) {
        while (next == found.size() && !frontier.isExhausted()) {
          frontier.expand();
        }
        if (next == found.size()) {
          break;
        }
        stopped = search.bind(to, found.get(next)) && proceed();
      }
      usualReach = (3 * usualReach + found.size()) / 4;
      return stopped;
    }
  }
}
