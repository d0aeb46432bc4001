package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.query.Operator.ABS;
import static org.verisim.query.Operator.ADD;
import static org.verisim.query.Operator.DIVIDE;
import static org.verisim.query.Operator.ENDS_WITH;
import static org.verisim.query.Operator.EQUAL;
import static org.verisim.query.Operator.GREATER;
import static org.verisim.query.Operator.GREATER_OR_EQUAL;
import static org.verisim.query.Operator.LENGTH;
import static org.verisim.query.Operator.LESS;
import static org.verisim.query.Operator.LESS_OR_EQUAL;
import static org.verisim.query.Operator.MAX;
import static org.verisim.query.Operator.MIN;
import static org.verisim.query.Operator.MULTIPLY;
import static org.verisim.query.Operator.NEGATE;
import static org.verisim.query.Operator.NOT_EQUAL;
import static org.verisim.query.Operator.OR;
import static org.verisim.query.Operator.REMAINDER;
import static org.verisim.query.Operator.STARTS_WITH;
import static org.verisim.query.Operator.SUBTRACT;
import static org.verisim.query.Operator.TO_REAL;
import static org.verisim.solver.testing.Problems.A;
import static org.verisim.solver.testing.Problems.B;
import static org.verisim.solver.testing.Problems.C;
import static org.verisim.solver.testing.Problems.X;
import static org.verisim.solver.testing.Problems.Y;
import static org.verisim.solver.testing.Problems.apply;
import static org.verisim.solver.testing.Problems.forbid;
import static org.verisim.solver.testing.Problems.pattern;
import static org.verisim.solver.testing.Problems.problem;
import static org.verisim.solver.testing.Problems.scope;
import static org.verisim.solver.testing.Problems.size;
import static org.verisim.solver.testing.Problems.solve;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.testing.ModelOracle;

/** Conditions on values, each checked again in plain Java. */
class ValueConstraintsTest extends DiskFixture {
  @Test
  void divisibleNumbersAreFound() {
    Expression seventeens =
        and(apply(EQUAL, apply(REMAINDER, X, 17L), 11L), apply(GREATER, X, 100L));
    assertFiles(List.of(numbers(seventeens)), (x, y) -> x % 17 == 11 && x > 100);
  }

  @Test
  void rootOfACurveIsFoundByBisection() {
    assertFiles(
        List.of(
            numbers(
                apply(
                    EQUAL, apply(MULTIPLY, X, apply(MULTIPLY, X, X)), 12_345L * 12_345 * 12_345))),
        (x, y) -> x == 12_345);
  }

  @Test
  void equationsOverEveryWholeOperatorAreSolvedTogether() {
    List<Constraint> constraints =
        List.of(
            numbers(apply(EQUAL, apply(SUBTRACT, apply(MAX, X, Y), apply(MIN, X, Y)), 300L)),
            numbers(
                apply(EQUAL, apply(ADD, apply(DIVIDE, X, 2L), apply(ABS, apply(NEGATE, Y))), 900L)),
            numbers(
                and(
                    apply(OR, apply(LESS, X, Y), apply(LESS_OR_EQUAL, X, -5000L)),
                    and(
                        apply(GREATER_OR_EQUAL, X, 0L),
                        apply(NOT_EQUAL, apply(REMAINDER, X, 2L), 1L)))));
    assertFiles(constraints, (x, y) -> x == 400 && y == 700);
  }

  @Test
  void realsThatMustAddUpAreSolvedTogether() {
    SchemaBuilder scales = new SchemaBuilder();
    NodeType scale = scales.type("p", "Scale");
    Attribute left = scales.attribute(scale, "left", DataType.DOUBLE, Bounds.ONE);
    Attribute right = scales.attribute(scale, "right", DataType.DOUBLE, Bounds.ONE);
    List<Constraint> constraints =
        Stream.of(
                apply(NOT_EQUAL, apply(ADD, X, Y), 100.5),
                apply(NOT_EQUAL, apply(DIVIDE, apply(SUBTRACT, apply(TO_REAL, X), Y), 2.0), 20.0))
            .map(
                wrong ->
                    forbid(
                        new Literal.HasValue(left, A, X),
                        new Literal.HasValue(right, A, Y),
                        new Literal.Check(wrong)))
            .toList();
    Graph model = solve(problem(scales.build(), constraints, size(1)), 0);
    assertEquals(List.of(70.25, 30.25), List.of(model.value(0, left), model.value(0, right)));
  }

  @Test
  void stringGetsItsPrefixSuffixAndLength() {
    Expression form =
        and(
            and(apply(STARTS_WITH, X, "id-"), apply(ENDS_WITH, X, ".txt")),
            apply(EQUAL, apply(LENGTH, X), 20L));
    Graph model = solve(problem(schema, List.of(names(form)), size(12)), 0);
    for (int node = 1; node < model.size(); node++) {
      assertTrue(((String) model.value(node, name)).matches("id-.{13}\\.txt"));
    }
  }

  @Test
  void averageAndGreatestOfAFolderAreKeptInRange() {
    Pattern part =
        pattern(
            List.of(A, B, X), new Literal.Link(items, A, B), new Literal.HasValue(blocks, B, X));
    List<Constraint> constraints =
        List.of(
            forbid(
                new Literal.IsType(folder, A),
                new Literal.Aggregate(Aggregator.AVG, part, List.of(A, B, C), 2, X),
                new Literal.Check(apply(LESS, X, 50.0))),
            forbid(
                new Literal.IsType(folder, A),
                new Literal.Aggregate(Aggregator.MAX, part, List.of(A, B, C), 2, X),
                new Literal.Check(apply(GREATER, X, 60L))));
    Graph model = solve(problem(schema, constraints, size(60), scope(file, 25, 60)), 0);
    for (int node = 0; node < model.size(); node++) {
      LongSummaryStatistics sizes =
          ModelOracle.targets(model, node, items).stream()
              .filter(child -> model.isInstance(child, file))
              .mapToLong(child -> (Long) model.value(child, blocks))
              .summaryStatistics();
      assertTrue(
          sizes.getCount() == 0 || (sizes.getAverage() >= 50 && sizes.getMax() <= 60),
          sizes::toString);
    }
  }

  private void assertFiles(List<Constraint> constraints, BiPredicate<Long, Long> expected) {
    Graph model = solve(problem(schema, constraints, size(6), scope(file, 3, 4)), 0);
    for (int i = 0; i < model.count(file); i++) {
      int node = model.instance(file, i);
      assertTrue(
          expected.test((Long) model.value(node, bytes), (Long) model.value(node, blocks)),
          () -> RandomEdits.describe(model));
    }
  }
}
