package org.verisim.query.incremental;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

  @Test
  void agendaKeepsViolationsEqualToTheBatchEvaluatorsThroughEditsAndUndoing() {
    int gained = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      gained += follow(seed, Integer.MAX_VALUE);
    }
    assertTrue(gained > SEEDS, "too few edits made a match: " + gained);
  }

  @Test
  void viewsKeptForLargeGroupsStayCurrent() {
    int gained = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      gained += follow(seed, 0);
    }
    assertTrue(gained > SEEDS, "too few edits made a match: " + gained);
  }

  /** Returns the number of matches that edits made. */
  private static int follow(int seed, int small) {
    int mostNodes = 6;
    SplittableRandom random = new SplittableRandom(seed);
    Schema schema = RandomSchemas.next(random);
    RandomPatterns source = new RandomPatterns(schema, random);
    List<Pattern> patterns = Stream.generate(source::next).limit(5).toList();

    Graph graph = RandomEdits.graph(schema, mostNodes - 2, random.nextInt(8 * mostNodes), random);
    List<CompiledQuery> queries = patterns.stream().map(new QueryCompiler()::compile).toList();
    QueryEngine engine = new QueryEngine(graph, Progress.NONE, small);
    ViolationAgenda agenda = new ViolationAgenda(engine, queries);
    Supplier<String> context = () -> "seed " + seed + "\n" + source + RandomEdits.describe(graph);
    int gained = 0;
    for (int round = 0; round < 25; round++) {
      List<Set<List<Object>>> before =
          patterns.stream().map(pattern -> batch(graph, pattern)).toList();
      long mark = graph.mark();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        RandomEdits.editOrDelete(graph, mostNodes, random);
      }
      for (int i = 0; i < patterns.size(); i++) {
        Set<List<Object>> expected = batch(graph, patterns.get(i));
        Set<List<Object>> found = fromAgenda(agenda, i, engine, queries.get(i));
        gained += found.stream().anyMatch(Predicate.not(before.get(i)::contains)) ? 1 : 0;
        for (List<Object> old : before.get(i)) {
          if (engine.first(queries.get(i), encode(old, engine)) != null) {
            found.add(old);
          }
        }
        assertEquals(expected, found, context);
      }
      if (random.nextInt(3) == 0) {
        graph.undoTo(mark);
      }
      agenda.truncate(0);
    }
    return gained;
  }

  private static Set<List<Object>> batch(Graph graph, Pattern pattern) {
    // On the copy, so that the oracle owes nothing to the handling of gaps.
    CompactCopy copy = CompactCopy.of(graph);
    Set<List<Object>> matches = new HashSet<>();
    for (List<Object> match : new BatchEvaluator(copy.graph()).all(pattern)) {
      matches.add(
          match.stream()
              .map(item -> item instanceof Integer node ? (Object) copy.originalOf(node) : item)
              .toList());
    }
    assertEquals(matches, Set.copyOf(new BatchEvaluator(graph).all(pattern)));
    return matches;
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
