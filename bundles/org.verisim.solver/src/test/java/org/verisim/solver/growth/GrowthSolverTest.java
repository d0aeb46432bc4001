package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.solver.testing.Problems.A;
import static org.verisim.solver.testing.Problems.B;
import static org.verisim.solver.testing.Problems.X;
import static org.verisim.solver.testing.Problems.apply;
import static org.verisim.solver.testing.Problems.forbid;
import static org.verisim.solver.testing.Problems.pattern;
import static org.verisim.solver.testing.Problems.problem;
import static org.verisim.solver.testing.Problems.size;
import static org.verisim.solver.testing.Problems.solve;
import static org.verisim.solver.testing.Problems.step;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.analysis.RootInference;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.testing.Problems;

class GrowthSolverTest extends DiskFixture {

  @Test
  void freeModelHasEveryClassAShallowTreeAndSparseLocalLinks() {
    Graph model = solve(problem(schema, List.of(), size(5000)), 0);
    assertTrue(model.count(file) > 1000 && model.count(folder) > 1000);
    assertTrue(
        nodes(model).map(node -> ancestors(model, node).size()).max().orElseThrow()
            < 4 * Math.log(5000));
    int[] sources = nodes(model).filter(node -> model.degree(node, uses) > 0).toArray();
    long local =
        Arrays.stream(sources)
            .filter(node -> distance(model, node, model.target(node, uses, 0)) <= 5)
            .count();
    assertTrue(
        sources.length > 500 && local > 0.6 * sources.length, local + " of " + sources.length);
    assertTrue(nodes(model).map(node -> model.degree(node, uses)).sum() < 2 * model.count(file));
  }

  @Test
  void modelOfManyDistrictsIsAsShallowAndEvenAsARandomTree() {
    int size = 60_000;
    Graph model = solve(problem(schema, List.of(), size(size)), 0);
    assertEquals(size, model.size());
    double depth = nodes(model).map(node -> ancestors(model, node).size()).average().orElseThrow();
    assertTrue(depth < 1.5 * Math.log(size), "mean depth " + depth);
    int widest = nodes(model).map(node -> model.degree(node, items)).max().orElseThrow();
    assertTrue(widest < 8 * Math.log(size), "widest folder " + widest);
  }

  @Test
  void sameSeedGivesTheSameModel() {
    Problem problem = problem(schema, List.of(oneSided()), size(200));
    assertEquals(RandomEdits.describe(solve(problem, 7)), RandomEdits.describe(solve(problem, 7)));
    assertNotEquals(
        RandomEdits.describe(solve(problem, 7)), RandomEdits.describe(solve(problem, 8)));
  }

  @Test
  void folderWithoutAFileGetsOne() {
    Pattern hasFile =
        pattern(List.of(A), new Literal.Link(items, A, B), new Literal.IsType(file, B));
    Graph model =
        solve(
            problem(
                schema,
                List.of(
                    forbid(new Literal.IsType(folder, A), new Literal.Not(hasFile, List.of(A)))),
                size(300)),
            0);
    assertTrue(model.count(folder) > 30);
  }

  @Test
  void symmetricConnectedLinksAreBuilt() {
    assertTrue(
        solve(problem(schema, List.of(oneSided(), apart()), size(400)), 0).count(file) > 100);
  }

  @Test
  void countedFanOutIsMetWithoutCycles() {
    Graph model =
        solve(
            problem(
                schema,
                List.of(notTwoOrNone(), forbid(new Literal.Closure(step(uses), A, A))),
                size(300)),
            0);
    assertTrue(nodes(model).filter(node -> model.degree(node, uses) == 2).count() > 10);
  }

  @Test
  void totalsFollowTheirPartsUpTheTreeAndValuesSpreadOverTheirRange() {
    Constraint outOfRange =
        forbid(
            new Literal.IsType(file, A),
            new Literal.HasValue(bytes, A, X),
            new Literal.Check(
                apply(
                    Operator.OR,
                    apply(Operator.LESS, X, 1000L),
                    apply(Operator.GREATER, X, 9000L))));
    Graph model = solve(problem(schema, List.of(wrongTotal(), outOfRange), size(300)), 0);
    assertEquals(
        8,
        nodes(model)
            .filter(node -> model.isInstance(node, file))
            .mapToLong(node -> Math.min(8, (Long) model.value(node, bytes) / 1000))
            .distinct()
            .count());
  }

  @Test
  void simultaneousEquationsAreSolvedTogether() {
    Graph model = solve(problem(schema, List.of(wrongSum(), wrongProduct()), size(20)), 0);
    assertTrue(model.count(file) > 3);
    assertTrue(Set.of(137L, 863L).contains(model.value(model.instance(file, 0), blocks)));
  }

  @Test
  void stringsAreUniqueAndOfTheirForm() {
    Constraint same =
        forbid(
            new Literal.HasValue(name, A, X),
            new Literal.HasValue(name, B, X),
            new Literal.NotEqual(A, B));
    Constraint malformed =
        forbid(
            new Literal.HasValue(name, A, X),
            new Literal.Check(
                apply(Operator.NOT, apply(Operator.MATCHES, X, "[a-f]{3}\\.[0-9]+"))));
    assertEquals(200, solve(problem(schema, List.of(same, malformed), size(200)), 0).size());
  }

  @Test
  void scopesOnClassesAreMetExactly() {
    Graph model =
        solve(
            problem(
                schema,
                List.of(),
                size(60),
                new TypeScopeBound(file, Bounds.exactly(55), Location.NOWHERE)),
            0);
    assertEquals(4, model.count(folder));
  }

  @Test
  void startModelIsKeptAndCompleted() {
    Graph start = new Graph(schema);
    start.link(start.addNode(disk), top, start.addNode(folder));
    start.link(1, items, start.addNode(file));
    start.link(1, items, start.addNode(file));
    start.link(2, uses, 3);
    start.setValue(2, name, "given");
    Graph model =
        solve(
            new Problem(
                schema, List.of(oneSided()), disk, List.of(size(30)), Set.of(), Set.of(), start),
            0);
    assertTrue(model.hasLink(2, uses, 3) && model.hasLink(3, uses, 2));
    assertEquals("given", model.value(2, name));
    assertEquals(4, start.size());
  }

  @Test
  void excludedClassesAndFeaturesStayOut() {
    Graph noLinks =
        solve(
            new Problem(schema, List.of(), disk, List.of(size(80)), Set.of(), Set.of(uses), null),
            0);
    assertEquals(0, nodes(noLinks).map(node -> noLinks.degree(node, uses)).sum());
    assertEquals(
        0,
        solve(
                new Problem(
                    schema, List.of(), disk, List.of(size(80)), Set.of(file), Set.of(), null),
                0)
            .count(file));
  }

  @Test
  void impossibleScopesAreRefusedByTheFewestThatClash() {
    TypeScopeBound files = new TypeScopeBound(file, Bounds.exactly(9), new Location("f", 2, 1));
    TypeScopeBound harmless = new TypeScopeBound(item, new Bounds(0, 50), new Location("f", 3, 1));
    TypeScopeBound total = new TypeScopeBound(null, Bounds.exactly(10), new Location("f", 4, 1));
    UnsatisfiableException proof =
        assertThrows(
            UnsatisfiableException.class,
            () -> solve(problem(schema, List.of(), files, harmless, total), 0));
    assertEquals(
        List.of(2, 4),
        proof.clash().stream().map(each -> each.location().line()).sorted().toList());
  }

  @Test
  void classWithoutRoomTakesItsContentsWithIt() {
    Graph start = new Graph(schema);
    start.addNode(disk);
    List<TypeScopeBound> scopes =
        List.of(size(10), new TypeScopeBound(folder, Bounds.exactly(0), Location.NOWHERE));
    Problem problem = new Problem(schema, List.of(), disk, scopes, Set.of(), Set.of(), start);
    assertEquals(
        2, assertThrows(UnsatisfiableException.class, () -> solve(problem, 0)).clash().size());
  }

  @Test
  void hopelessSearchEndsAndNamesWhatResisted() {
    Constraint noItems = forbid(new Literal.Link(items, A, B));
    SearchOutcome outcome =
        new GrowthSolver(
                problem(schema, List.of(noItems), size(10)), Problems.VALUES, Progress.NONE)
            .solve(0, Progress.NONE);
    assertTrue(
        assertInstanceOf(SearchOutcome.NotFound.class, outcome)
            .resistance()
            .containsKey(noItems.name()));
  }

  @Test
  void rootIsTheClassThatReachesMost() {
    assertEquals(disk, RootInference.infer(schema, Set.of(), Set.of(), Progress.NONE));
    assertEquals(folder, RootInference.infer(schema, Set.of(disk), Set.of(), Progress.NONE));
  }

  private static IntStream nodes(Graph model) {
    return IntStream.range(0, model.size());
  }

  private static List<Integer> ancestors(Graph model, int node) {
    return IntStream.iterate(node, above -> above != Graph.NONE, model::container).boxed().toList();
  }

  private static long distance(Graph model, int first, int second) {
    List<Integer> one = ancestors(model, first);
    List<Integer> other = ancestors(model, second);
    return one.size() + other.size() - 2 * one.stream().filter(other::contains).count();
  }
}
