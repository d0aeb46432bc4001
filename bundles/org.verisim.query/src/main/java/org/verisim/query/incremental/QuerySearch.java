package org.verisim.query.incremental;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Enumerates the matches of a query given some of its parameters. A match may come twice. */
final class QuerySearch {
  private final RuleSearch[] searches;
  private final int[] values;

  /** Takes the positions of the given parameters. */
  QuerySearch(QueryEngine engine, CompiledQuery query, List<Integer> given) {
    searches = new RuleSearch[query.rules().size()];
    for (int i = 0; i < searches.length; i++) {
      QueryRule rule = query.rules().get(i);
      searches[i] =
          new RuleSearch(engine, rule, given.stream().map(rule.parameters()::get).toList(), null);
    }
    values = new int[given.size()];
  }

  /** The positions of the arguments that pass a test. */
  static List<Integer> positions(List<Integer> arguments, IntPredicate given) {
    return IntStream.range(0, arguments.size())
        .filter(i -> given.test(arguments.get(i)))
        .boxed()
        .toList();
  }

  /** Runs with the values of a caller's variables. Returns true if the sink stopped it. */
  boolean run(int[] frame, int[] variables, RuleSearch.Sink sink) {
    for (int i = 0; i < values.length; i++) {
      values[i] = frame[variables[i]];
    }
    return run(values, sink);
  }

  /** Runs with its one given parameter. */
  boolean run(int value, RuleSearch.Sink sink) {
    values[0] = value;
    return run(values, sink);
  }

  boolean run(int[] given, RuleSearch.Sink sink) {
    for (RuleSearch search : searches) {
      if (search.run(given, sink)) {
        return true;
      }
    }
    return false;
  }
}
