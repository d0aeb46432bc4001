package org.verisim.solver.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;

class SatSolverTest {
  private static final Term.Variable A = new Term.Variable("a");
  private static final Term.Variable B = new Term.Variable("b");
  private static final Term.Variable X = new Term.Variable("x");
  private static final Term.Variable Y = new Term.Variable("y");

  private final SchemaBuilder builder = new SchemaBuilder();
  private final NodeType team = builder.type("t", "Team");
  private final NodeType player = builder.type("t", "Player");
  private final Reference players =
      builder.reference(team, "players", player, new Bounds(1, Bounds.UNBOUNDED)).asContainment();
  private final Reference coach = builder.reference(player, "coach", player, Bounds.OPTIONAL);
  private final Attribute age = builder.attribute(player, "age", DataType.INT, Bounds.ONE);
  private final Attribute name =
      builder.attribute(player, "name", DataType.STRING, Bounds.ONE).asIdentifier();
  private final Schema schema = builder.build();
  private final Literal ageOfA = new Literal.HasValue(age, A, X);
  private final Pattern coached = pattern("coached", List.of(A, B), new Literal.Link(coach, A, B));

  @Test
  void valuesAreFoundBetweenTheirLimits() {
    Graph model =
        solve(problem(6, ageIs(Operator.LESS_OR_EQUAL, 17), ageIs(Operator.GREATER, 19)), 0);

    IntStream.range(1, 6)
        .forEach(node -> assertTrue(Set.of(18L, 19L).contains(model.value(node, age))));
    assertEquals(
        5, IntStream.range(1, 6).mapToObj(node -> model.value(node, name)).distinct().count());
  }

  @Test
  void limitsThatLeaveNoNumberAreRefutedAtAnySize() {
    Problem problem =
        problem(
            1_000_000,
            ageIs(Operator.LESS_OR_EQUAL, 17),
            ageIs(Operator.GREATER_OR_EQUAL, 18),
            coached);

    assertEquals(
        Optional.of(
            List.of("Player.age [1]", "LESS_OR_EQUAL", "GREATER_OR_EQUAL", "nodes = 1000000")),
        SatSolver.clash(problem, Progress.NONE));
  }

  @Test
  void missingTheOneValueThatFitsProvesNothing() {
    // Only 1009 will do, which is no candidate.
    Expression square =
        apply(Operator.MULTIPLY, new Expression.Operand(X), new Expression.Operand(X));
    Pattern wrong =
        pattern(
            "wrong",
            List.of(A),
            ageOfA,
            new Literal.Check(apply(Operator.NOT_EQUAL, square, number(1009 * 1009))));

    assertInstanceOf(
        SearchOutcome.NotFound.class,
        new SatSolver(problem(2, wrong), new PlainValues()).solve(0, Progress.NONE));
  }

  @Test
  void sumIsRefutedByTheBoundsOfItsTerms() {
    Pattern ages = pattern("ages", List.of(A, X), ageOfA);
    Literal total = new Literal.Aggregate(Aggregator.SUM, ages, List.of(A, X), 1, Y);
    Pattern tooOld =
        pattern(
            "tooOld",
            List.of(),
            total,
            new Literal.Check(apply(Operator.GREATER, new Expression.Operand(Y), number(29))));

    assertTrue(
        SatSolver.clash(problem(4, ageIs(Operator.LESS, 10), tooOld), Progress.NONE).isPresent());
    assertEquals(3, solve(problem(3, ageIs(Operator.LESS, 10), tooOld), 0).size());
  }

  @Test
  void variablesThatDifferPairwiseAreCounted() {
    Pattern three =
        pattern(
            "three",
            List.of(A),
            new Literal.Link(players, A, B),
            new Literal.Link(players, A, X),
            new Literal.Link(players, A, Y),
            new Literal.NotEqual(B, X),
            new Literal.NotEqual(X, Y),
            new Literal.NotEqual(Y, B));
    Pattern withoutOnePair =
        new Pattern(
            "two", List.of(A), List.of(three.bodies().get(0).subList(0, 5)), Location.NOWHERE);

    assertEquals(3, solve(problem(3, three), 0).size());
    assertEquals(
        Optional.of(List.of("three", "nodes = 4")),
        SatSolver.clash(problem(4, three), Progress.NONE));
    assertTrue(SatSolver.clash(problem(3, withoutOnePair), Progress.NONE).isPresent());
  }

  @Test
  void startModelIsKeptAndCompleted() {
    Graph start = new Graph(schema);
    start.addNode(player);
    start.link(start.addNode(team), players, 0);
    start.link(0, coach, 0);
    start.setValue(0, name, "v0");

    Graph model =
        solve(
            new Problem(
                schema, List.of(), team, problem(5).scopes(), Set.of(), Set.of(coach), start),
            0);

    assertEquals(
        List.of(5, 1, "v0"), List.of(model.size(), model.container(0), model.value(0, name)));
    assertEquals(
        List.of(1, 0, 0, 0, 0),
        IntStream.range(0, 5).mapToObj(node -> model.degree(node, coach)).toList());
  }

  @Test
  void eachSeedGivesItsOwnModelEveryTime() {
    Problem problem = problem(9);
    List<Graph> models = LongStream.range(0, 10).mapToObj(seed -> solve(problem, seed)).toList();

    assertTrue(models.stream().map(NeighbourhoodShapes::fingerprint).distinct().count() >= 8);
    assertEquals(RandomEdits.describe(models.get(3)), RandomEdits.describe(solve(problem, 3)));
  }

  @Test
  void cancellingEndsTheSearchWithoutAProof() {
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Problem impossible = problem(5, pattern("any", List.of(A), ageOfA));

    assertInstanceOf(
        SearchOutcome.NotFound.class,
        new SatSolver(impossible, new PlainValues()).solve(0, cancelled));
  }

  @Test
  void autoGrowsALargeModelFromASeedWhereGrowthFindsNoStart() {
    ValueSource values = new PlainValues();
    Solver helpless = (seed, progress) -> new SearchOutcome.NotFound(null, Map.of());
    BiFunction<Problem, Progress, Solver> onlyExtends =
        (problem, progress) ->
            problem.start() == null ? helpless : new GrowthSolver(problem, values, progress);

    SearchOutcome outcome =
        new AutoSolver(problem(200, coached), values, onlyExtends, Progress.NONE)
            .solve(0, Progress.NONE);

    assertEquals(200, assertInstanceOf(SearchOutcome.Found.class, outcome).model().size());
  }

  private static Graph solve(Problem problem, long seed) {
    SearchOutcome outcome = new SatSolver(problem, new PlainValues()).solve(seed, Progress.NONE);
    return assertInstanceOf(SearchOutcome.Found.class, outcome).model();
  }

  private Problem problem(int nodes, Pattern... forbidden) {
    List<Constraint> constraints =
        Stream.of(forbidden).map(pattern -> new Constraint(pattern, "")).toList();
    List<TypeScopeBound> size =
        List.of(new TypeScopeBound(null, Bounds.exactly(nodes), Location.NOWHERE));
    return new Problem(schema, constraints, team, size, Set.of(), Set.of(), null);
  }

  private Pattern ageIs(Operator comparison, long limit) {
    return pattern(
        comparison.name(),
        List.of(A),
        ageOfA,
        new Literal.Check(apply(comparison, new Expression.Operand(X), number(limit))));
  }

  private static Expression apply(Operator operator, Expression... operands) {
    return new Expression.Apply(operator, List.of(operands));
  }

  private static Expression number(long value) {
    return new Expression.Operand(new Term.Constant(value));
  }

  private static Pattern pattern(String name, List<Term.Variable> parameters, Literal... body) {
    return new Pattern(name, parameters, List.of(List.of(body)), Location.NOWHERE);
  }
}
