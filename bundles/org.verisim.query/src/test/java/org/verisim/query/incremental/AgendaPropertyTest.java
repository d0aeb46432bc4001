package org.verisim.query.incremental;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.CompactCopy;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Pattern;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.query.testing.RandomEdits;
import org.verisim.query.testing.RandomPatterns;
import org.verisim.query.testing.RandomSchemas;

class AgendaPropertyTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 100);

  /** An engine that goes through everything each time, or one that keeps views of every group. */
  private record Follower(QueryEngine engine, ViolationAgenda agenda) {
    static Follower of(Graph graph, List<CompiledQuery> queries, int small) {
      QueryEngine engine = new QueryEngine(graph, Progress.NONE, small);
      return new Follower(engine, new ViolationAgenda(engine, queries));
    }
  }

  @Test
  void agendaAndViewsKeepViolationsEqualToTheBatchEvaluatorsThroughEditsAndUndoing() {
    int gained = IntStream.range(0, SEEDS).map(AgendaPropertyTest::follow).sum();
    assertTrue(gained > 2 * SEEDS, "too few edits made a match: " + gained);
  }

  /** Returns the number of times that an engine found a match that edits made. */
  private static int follow(int seed) {
    int mostNodes = 6;
    SplittableRandom random = new SplittableRandom(seed);
    Schema schema = RandomSchemas.next(random);
    RandomPatterns source = new RandomPatterns(schema, random);
    List<Pattern> patterns = Stream.generate(source::next).limit(5).toList();
    Graph graph = RandomEdits.graph(schema, mostNodes - 2, random.nextInt(8 * mostNodes), random);
    List<CompiledQuery> queries = patterns.stream().map(new QueryCompiler()::compile).toList();
    List<Follower> followers =
        List.of(Follower.of(graph, queries, Integer.MAX_VALUE), Follower.of(graph, queries, 0));
    Supplier<String> context = () -> "seed " + seed + "\n" + source + RandomEdits.describe(graph);
    int gained = 0;
    List<Set<List<Object>>> before = batch(graph, patterns);
    for (int round = 0; round < 25; round++) {
      long mark = graph.mark();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        RandomEdits.editOrDelete(graph, mostNodes, random);
      }
      List<Set<List<Object>>> after = graph.mark() == mark ? before : batch(graph, patterns);
      // Planning is most of this test's time, so the batch evaluator meets gaps only now and then.
      if (round % 6 == 0 && graph.nodeCount() < graph.size()) {
        assertEquals(after, matches(graph, patterns, node -> node), context);
      }
      for (Follower follower : followers) {
        QueryEngine engine = follower.engine();
        for (int i = 0; i < patterns.size(); i++) {
          Set<List<Object>> found = fromAgenda(follower.agenda(), i, engine, queries.get(i));
          gained += before.get(i).containsAll(found) ? 0 : 1;
          for (List<Object> old : before.get(i)) {
            if (engine.first(queries.get(i), encode(old, engine)) != null) {
              found.add(old);
            }
          }
          assertEquals(after.get(i), found, context);
        }
      }
      if (random.nextInt(3) == 0) {
        graph.undoTo(mark);
      } else {
        before = after;
      }
      followers.forEach(follower -> follower.agenda().truncate(0));
    }
    return gained;
  }

  /** On a copy, so that the oracle owes nothing to the handling of gaps. */
  private static List<Set<List<Object>>> batch(Graph graph, List<Pattern> patterns) {
    CompactCopy copy = CompactCopy.of(graph);
    return matches(copy.graph(), patterns, copy::originalOf);
  }

  private static List<Set<List<Object>>> matches(
      Graph graph, List<Pattern> patterns, IntUnaryOperator numbering) {
    BatchEvaluator evaluator = new BatchEvaluator(graph);
    UnaryOperator<Object> renumber =
        item -> item instanceof Integer node ? (Object) numbering.applyAsInt(node) : item;
    return patterns.stream()
        .map(
            pattern ->
                evaluator.all(pattern).stream()
                    .map(match -> match.stream().map(renumber).toList())
                    .collect(Collectors.toSet()))
        .toList();
  }

  private static Set<List<Object>> fromAgenda(
      ViolationAgenda agenda, int constraint, QueryEngine engine, CompiledQuery query) {
    Set<List<Object>> found = new HashSet<>();
    for (int entry = 0; entry < agenda.size(); entry++) {
      if (agenda.constraint(entry) == constraint) {
        for (RuleMatch match : agenda.violations(entry)) {
          found.add(
              IntStream.range(0, query.arity())
                  .map(match::parameter)
                  .mapToObj(code -> code >= 0 ? (Object) code : engine.codes().decode(code))
                  .toList());
        }
      }
    }
    return found;
  }

  private static int[] encode(List<Object> tuple, QueryEngine engine) {
    return tuple.stream()
        .mapToInt(item -> item instanceof Integer node ? node : engine.codes().encode(item))
        .toArray();
  }
}
