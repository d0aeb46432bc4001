package org.verisim.query.incremental;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.testing.BruteForce;
import org.verisim.query.testing.RandomEdits;

/** The shortcuts of the incremental engine, on networks of towns, against brute force. */
class QueryEngineTest {
  private static final Term.Variable A = new Term.Variable("a");
  private static final Term.Variable B = new Term.Variable("b");
  private static final Term.Variable X = new Term.Variable("x");
  private static final Term.Variable Y = new Term.Variable("y");
  private static final int FREE = ValueCodes.UNBOUND;

  private final SchemaBuilder builder = new SchemaBuilder();
  private final NodeType town = builder.type("t", "Town");
  private final Reference roads = builder.reference(town, "roads", town, Bounds.ANY);
  private final Attribute name = builder.attribute(town, "name", DataType.STRING, Bounds.OPTIONAL);
  private final Attribute area = builder.attribute(town, "area", DataType.DOUBLE, Bounds.OPTIONAL);
  private final Graph graph = new Graph(builder.build());
  private final QueryEngine engine = new QueryEngine(graph, Progress.NONE, /* small= */ 2);
  private final SplittableRandom random = new SplittableRandom(1);
  private final Pattern road = pattern(List.of(A, B), new Literal.Link(roads, A, B));
  private final Pattern route = pattern(List.of(A, B), new Literal.Closure(road, A, B));

  @Test
  void anyEditThatBreaksStrongConnectivityIsOnTheAgenda() {
    followConnectivity(
        pattern(
            List.of(A, B),
            new Literal.IsType(town, A),
            new Literal.IsType(town, B),
            new Literal.NotEqual(A, B),
            new Literal.Not(route, List.of(A, B))));
  }

  @Test
  void soItIsIfThePathMayBeEmpty() {
    Pattern reflexive =
        new Pattern(
            "reflexive",
            List.of(A, B),
            List.of(
                List.of(new Literal.IsType(town, A), new Literal.Equal(A, B)),
                List.of(new Literal.Closure(road, A, B))),
            Location.NOWHERE);
    followConnectivity(
        pattern(
            List.of(A, B),
            new Literal.IsType(town, A),
            new Literal.IsType(town, B),
            new Literal.Not(reflexive, List.of(A, B))));
  }

  @Test
  void rememberedPathsAreForgottenWhenARoadGoes() {
    ring(9);
    CompiledQuery query = compile(route);
    for (int round = 0; round < 60; round++) {
      long mark = graph.mark();
      toggleRoad();
      assertRoutes(query);
      if (round % 4 > 0) {
        graph.undoTo(mark);
        assertRoutes(query);
      }
    }
  }

  @Test
  void aLongSearchForACycleStopsAtItsAllowance() {
    ring(30);
    ViolationAgenda agenda =
        new ViolationAgenda(
            engine, List.of(compile(pattern(List.of(A), new Literal.Closure(road, A, A)))));
    agenda.addEverything();
    assertThrows(CostlyPathException.class, () -> agenda.violation(0, 5));
    assertNotNull(agenda.violation(0, 1000));
    graph.unlink(29, roads, 0);
    assertNull(agenda.violation(0));
  }

  @Test
  void aMatchCanBeSoughtWithoutItsPath() {
    ring(3);
    graph.unlink(2, roads, 0);
    graph.setValue(0, name, "Ur");
    QueryRule rule =
        compile(
                pattern(
                    List.of(A, B),
                    new Literal.Closure(road, A, B),
                    new Literal.HasValue(name, B, new Term.Constant("Ur"))))
            .rules()
            .get(0);
    RuleAtom.Closure path = (RuleAtom.Closure) rule.atoms().get(0);
    int[] frame = rule.newFrame(engine.codes());
    frame[path.source()] = 2;
    assertEquals(0, engine.firstWithout(rule, path, frame).get(path.target()));
    frame[path.target()] = 1;
    assertNull(engine.firstWithout(rule, path, frame));
  }

  @Test
  void foldsOfALargeGroupFollowItsValues() {
    ring(8);
    IntStream.range(2, 8).forEach(node -> graph.link(0, roads, node));
    IntStream.range(1, 8).forEach(node -> graph.setValue(node, area, node / 4.0));
    Pattern neighbour =
        pattern(List.of(A, B, X), new Literal.Link(roads, A, B), new Literal.HasValue(area, B, X));
    for (Aggregator aggregator : Aggregator.values()) {
      Pattern folded =
          pattern(
              List.of(A, Y),
              new Literal.IsType(town, A),
              new Literal.Aggregate(aggregator, neighbour, List.of(A, B, X), 2, Y));
      CompiledQuery query = compile(folded);
      RuleAtom.Aggregate fold = (RuleAtom.Aggregate) query.rules().get(0).atoms().get(0);
      for (int round = 0; round < 20; round++) {
        graph.setValue(
            random.nextInt(2, 8), area, round % 5 == 0 ? null : (Object) (random.nextInt(9) / 4.0));
        Object result =
            engine.aggregate(fold, engine.first(query, new int[] {0, FREE}).arguments(fold));
        assertTrue(
            new BruteForce(graph).matches(folded).contains(List.of(0, result)),
            aggregator + " gave " + result);
      }
    }
  }

  @Test
  void aCheckOfEqualityJoinsOnManyDistinctValues() {
    ring(60);
    IntStream.range(0, 60).forEach(node -> graph.setValue(node, name, "town " + node % 57));
    Expression same =
        new Expression.Apply(
            Operator.EQUAL, List.of(new Expression.Operand(X), new Expression.Operand(Y)));
    CompiledQuery namesakes =
        compile(
            pattern(
                List.of(A, B),
                new Literal.HasValue(name, A, X),
                new Literal.HasValue(name, B, Y),
                new Literal.NotEqual(A, B),
                new Literal.Check(same)));
    assertTrue(
        namesakes.rules().get(0).atoms().stream().noneMatch(RuleAtom.Check.class::isInstance));
    assertEquals(
        Set.of(
            List.of(0, 57),
            List.of(57, 0),
            List.of(1, 58),
            List.of(58, 1),
            List.of(2, 59),
            List.of(59, 2)),
        pairs(namesakes, FREE, FREE));
  }

  /** Keeps the edits that leave the network connected, and undoes the others. */
  private void followConnectivity(Pattern unconnected) {
    ring(4);
    CompiledQuery query = compile(unconnected);
    assertTrue(MutualReachability.demandedBy(query.rules().get(0)).isPresent());
    ViolationAgenda agenda = new ViolationAgenda(engine, List.of(query));
    int broken = 0;
    for (int round = 0; round < 150; round++) {
      long mark = graph.mark();
      if (round % 10 == 0 && graph.size() < 7) {
        graph.addNode(town);
        graph.link(graph.size() - 1, roads, 0);
      }
      toggleRoad();
      toggleRoad();
      boolean expected = !new BruteForce(graph).matches(unconnected).isEmpty();
      assertEquals(
          expected,
          IntStream.range(0, agenda.size()).anyMatch(entry -> agenda.violation(entry) != null),
          () -> RandomEdits.describe(graph));
      if (expected) {
        broken++;
        graph.undoTo(mark);
      }
      agenda.truncate(0);
    }
    assertTrue(broken > 15 && broken < 135, broken + " edits broke it");
  }

  private void assertRoutes(CompiledQuery query) {
    Set<List<Object>> expected = new BruteForce(graph).matches(route);
    for (int node = 0; node < graph.size(); node++) {
      assertEquals(
          expected.contains(List.of(0, node)), engine.first(query, new int[] {0, node}) != null);
      assertEquals(
          expected.contains(List.of(node, 0)), engine.first(query, new int[] {node, 0}) != null);
    }
    assertEquals(expected, pairs(query, FREE, FREE));
  }

  private Set<List<Object>> pairs(CompiledQuery query, int... arguments) {
    return engine.matches(query, arguments, Integer.MAX_VALUE).stream()
        .map(match -> List.<Object>of(match.parameter(0), match.parameter(1)))
        .collect(Collectors.toSet());
  }

  /** Removes a road as often as it adds one, so that the network stays sparse. */
  private void toggleRoad() {
    int from = random.nextInt(graph.size());
    int to = random.nextInt(graph.size());
    if (random.nextBoolean() && graph.degree(from, roads) > 0) {
      graph.unlink(from, roads, graph.target(from, roads, 0));
    } else if (!graph.hasLink(from, roads, to)) {
      graph.link(from, roads, to);
    }
  }

  private void ring(int towns) {
    IntStream.range(0, towns).forEach(node -> graph.addNode(town));
    IntStream.range(0, towns).forEach(node -> graph.link(node, roads, (node + 1) % towns));
  }

  private static CompiledQuery compile(Pattern pattern) {
    return new QueryCompiler().compile(pattern);
  }

  private static Pattern pattern(List<Term.Variable> parameters, Literal... body) {
    return new Pattern("p", parameters, List.of(List.of(body)), Location.NOWHERE);
  }
}
