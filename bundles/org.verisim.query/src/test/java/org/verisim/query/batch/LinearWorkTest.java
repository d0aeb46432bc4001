package org.verisim.query.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.query.batch.Towns.A;
import static org.verisim.query.batch.Towns.B;
import static org.verisim.query.batch.Towns.X;
import static org.verisim.query.batch.Towns.Y;
import static org.verisim.query.batch.Towns.pattern;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.query.Aggregator;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/** Patterns that are quadratic if evaluated naively. Work is counted in turns of loops. */
class LinearWorkTest {
  private static final int SIZE = 20_000;

  private final Towns t = new Towns(SIZE);
  private final Literal townA = new Literal.IsType(t.town, A);
  private final Literal townB = new Literal.IsType(t.town, B);
  private final Literal differ = new Literal.NotEqual(A, B);
  private final Pattern path = pattern(List.of(A, B), new Literal.Closure(t.road, A, B));

  @Test
  void siblingsWithOneNameAreFoundByValue() {
    t.graph.setValue(7, t.name, "t9");
    assertLinear(
        2,
        List.of(A, B),
        new Literal.Link(t.towns, Y, A),
        new Literal.Link(t.towns, Y, B),
        new Literal.HasValue(t.name, A, X),
        new Literal.HasValue(t.name, B, X),
        differ);
  }

  @Test
  void checkOfEqualityIsAJoin() {
    Expression same =
        new Expression.Apply(
            Operator.EQUAL, List.of(new Expression.Operand(X), new Expression.Operand(Y)));
    assertLinear(
        0,
        List.of(A, B),
        new Literal.HasValue(t.name, A, X),
        new Literal.HasValue(t.name, B, Y),
        new Literal.Check(same),
        differ);
  }

  @Test
  void twoCommonValuesMakeOneKey() {
    assertLinear(
        0,
        List.of(A, B),
        new Literal.HasValue(t.row, A, X),
        new Literal.HasValue(t.row, B, X),
        new Literal.HasValue(t.column, A, Y),
        new Literal.HasValue(t.column, B, Y),
        differ);
  }

  @Test
  void pairsOfRareNodesAreFilteredOnce() {
    for (int node = 1; node < 100; node++) {
      t.graph.unlink(node, t.roads, node + 1);
    }
    assertLinear(
        100 * 99,
        List.of(A, B),
        townA,
        townB,
        new Literal.Not(t.road, List.of(A, X)),
        new Literal.Not(t.road, List.of(B, Y)),
        differ);
  }

  @Test
  void negationWithoutBoundVariablesIsAskedOnce() {
    Pattern loop = pattern(List.of(A), new Literal.Link(t.roads, A, A));
    assertLinear(SIZE, List.of(A), townA, new Literal.Not(loop, List.of(X)));
  }

  @Test
  void aggregateIsRememberedPerGroup() {
    Pattern holds = pattern(List.of(A, B), new Literal.Link(t.towns, A, B));
    assertLinear(
        SIZE / (int) Math.sqrt(SIZE) + 1,
        List.of(A),
        new Literal.Link(t.towns, Y, A),
        new Literal.HasValue(t.column, A, new Term.Constant(1L)),
        new Literal.Aggregate(
            Aggregator.COUNT, holds, List.of(Y, B), 0, new Term.Constant((long) SIZE)));
  }

  @Test
  void cyclesAreFoundOnAPathAsLongAsTheModel() {
    t.graph.link(SIZE, t.roads, SIZE - 2);
    assertLinear(3, List.of(A), townA, new Literal.Closure(t.road, A, A));
  }

  @Test
  void reachOfOneNodeIsSearchedOnce() {
    Pattern reached =
        pattern(
            List.of(B),
            new Literal.HasValue(t.name, A, new Term.Constant("t3")),
            new Literal.Closure(t.road, A, B));
    assertLinear(3, List.of(B), townB, new Literal.Not(reached, List.of(B)));
  }

  @Test
  void allPairsOnACycleAreNeverListed() {
    t.graph.link(SIZE, t.roads, 2);
    assertLinear(
        SIZE - 1, List.of(A, B), townA, townB, differ, new Literal.Not(path, List.of(A, B)));
  }

  @Test
  void countingStopsAtTheCap() {
    assertEquals(50, new BatchEvaluator(t.graph).count(path, 50));
  }

  @Test
  void cancellingEndsASearch() {
    Progress cancelled =
        new Progress() {
          private int asked;

          @Override
          public boolean isCancelled() {
            return ++asked > 10;
          }
        };
    assertThrows(
        CancelledException.class,
        () -> new BatchEvaluator(t.graph, cancelled).count(path, Long.MAX_VALUE));
  }

  private void assertLinear(long matches, List<Term.Variable> parameters, Literal... body) {
    BatchContext context = new BatchContext(t.graph, Progress.NONE, BatchContext.CHEAP);
    assertEquals(
        matches, new BatchEvaluator(context).count(pattern(parameters, body), Long.MAX_VALUE));
    assertTrue(context.work() < 20L * SIZE, "turns per node: " + context.work() / SIZE);
  }
}
