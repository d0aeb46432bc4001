package org.verisim.solver.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.solver.testing.Problems.A;
import static org.verisim.solver.testing.Problems.B;
import static org.verisim.solver.testing.Problems.VALUES;
import static org.verisim.solver.testing.Problems.X;
import static org.verisim.solver.testing.Problems.Y;
import static org.verisim.solver.testing.Problems.apply;
import static org.verisim.solver.testing.Problems.forbid;
import static org.verisim.solver.testing.Problems.pattern;
import static org.verisim.solver.testing.Problems.problem;
import static org.verisim.solver.testing.Problems.scope;
import static org.verisim.solver.testing.Problems.step;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;
import org.verisim.query.testing.RandomEdits;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.testing.ModelOracle;

class GraphEditorTest {
  private static final int MACHINE = 0;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  /** The states 3, 4 and 5 lie in the left region, and 6 in the right one. */
  private static final int FIRST = 3;

  private static final int SECOND = 4;
  private static final int THIRD = 5;
  private static final int ONLY = 6;

  /** Owned by the first state, and leading to the second. */
  private static final int ARROW = 7;

  private final SchemaBuilder builder = new SchemaBuilder();
  private final NodeType machine = builder.type("p", "Machine");
  private final NodeType region = builder.type("p", "Region");
  private final NodeType state = builder.type("p", "State");
  private final NodeType arrow = builder.type("p", "Arrow");
  private final Reference regions =
      builder.reference(machine, "regions", region, Bounds.ANY).asContainment();
  private final Reference states =
      builder.reference(region, "states", state, new Bounds(1, Bounds.UNBOUNDED)).asContainment();
  private final Reference arrows =
      builder.reference(state, "arrows", arrow, Bounds.ANY).asContainment();
  private final Reference target = builder.reference(arrow, "target", state, Bounds.ONE);
  private final Reference next = builder.reference(state, "next", state, Bounds.ANY);
  private final Attribute id =
      builder.attribute(state, "id", DataType.STRING, Bounds.ONE).asIdentifier();
  private final Attribute low = builder.attribute(region, "low", DataType.INT, Bounds.OPTIONAL);
  private final Attribute high = builder.attribute(region, "high", DataType.INT, Bounds.OPTIONAL);
  private final Attribute tags = builder.attribute(region, "tags", DataType.STRING, Bounds.ANY);
  private final Schema schema = builder.build();
  private final Graph graph = new Graph(schema);

  @BeforeEach
  void drawTheMachine() {
    graph.addNode(machine);
    graph.link(MACHINE, regions, graph.addNode(region));
    graph.link(MACHINE, regions, graph.addNode(region));
    for (int container : List.of(LEFT, LEFT, LEFT, RIGHT)) {
      int node = graph.addNode(state);
      graph.link(container, states, node);
      graph.setValue(node, id, "word" + (node - FIRST));
    }
    graph.link(FIRST, arrows, graph.addNode(arrow));
    graph.link(ARROW, target, SECOND);
    graph.setValue(LEFT, low, 1L);
    graph.setValue(LEFT, high, 5L);
  }

  @Test
  void deletingAContainerTakesItsContentsAndUndoingBringsThemBack() {
    String before = RandomEdits.describe(graph);
    long mark = graph.mark();
    assertMade(problem(schema, List.of()), new ModelChange.Delete(LEFT));
    assertEquals(
        List.of(MACHINE, RIGHT, ONLY),
        IntStream.range(0, graph.size()).filter(graph::exists).boxed().toList());
    graph.undoTo(mark);
    assertEquals(before, RandomEdits.describe(graph));
  }

  @Test
  void linkToADeletedNodeGetsAnotherTarget() {
    assertMade(problem(schema, List.of()), new ModelChange.Delete(SECOND));
    assertTrue(graph.exists(graph.target(ARROW, target, 0)));
  }

  @Test
  void nodeThatCanGetNoOtherTargetIsDeletedToo() {
    Problem noLoopsOrNewStates =
        new Problem(
            schema,
            List.of(forbid(new Literal.Link(arrows, A, B), new Literal.Link(target, B, A))),
            machine,
            List.of(),
            Set.of(state),
            Set.of(),
            null);
    graph.deleteNode(THIRD);
    graph.deleteNode(ONLY);
    graph.deleteNode(RIGHT);
    assertTrue(open(noLoopsOrNewStates).apply(new ModelChange.Delete(SECOND)));
    assertFalse(graph.exists(ARROW));
    assertEquals(3, graph.nodeCount());
  }

  @Test
  void requiredChildIsNotDeletedOnlyToBeMadeAgain() {
    assertRefused(problem(schema, List.of()), new ModelChange.Delete(ONLY));
  }

  @Test
  void regionThatLosesItsLastStateToAMoveGetsANewOneWithAFreeIdentifier() {
    assertMade(problem(schema, List.of()), new ModelChange.Relocate(ONLY, LEFT, states));
    assertEquals(List.of(FIRST, SECOND, THIRD, ONLY), ModelOracle.targets(graph, LEFT, states));
    assertEquals(List.of(ARROW + 1), ModelOracle.targets(graph, RIGHT, states));
  }

  @Test
  void otherValuesGiveWayToTheOneThatWasSet() {
    Constraint ordered =
        forbid(
            new Literal.HasValue(low, A, X),
            new Literal.HasValue(high, A, Y),
            new Literal.Check(apply(Operator.GREATER, X, Y)));
    assertMade(
        problem(schema, List.of(ordered)), new ModelChange.SetValues(LEFT, low, List.of(70L)));
    assertEquals(70L, graph.value(LEFT, low));
  }

  @Test
  void forbiddenValueIsRefusedAndNotMended() {
    Constraint small =
        forbid(new Literal.HasValue(low, A, X), new Literal.Check(apply(Operator.GREATER, X, 9L)));
    assertRefused(
        problem(schema, List.of(small)), new ModelChange.SetValues(LEFT, low, List.of(70L)));
  }

  @Test
  void retargetedLinkKeepsItsPlaceAndItsMirrorFollows() {
    for (int other : List.of(SECOND, THIRD)) {
      graph.link(FIRST, next, other);
      graph.link(other, next, FIRST);
    }
    Constraint oneSided =
        forbid(new Literal.Link(next, A, B), new Literal.Not(step(next), List.of(B, A)));
    assertMade(
        problem(schema, List.of(oneSided)), new ModelChange.Retarget(FIRST, next, SECOND, ONLY));
    assertEquals(List.of(ONLY, THIRD), ModelOracle.targets(graph, FIRST, next));
    assertEquals(List.of(THIRD, ONLY), ModelOracle.targets(graph, FIRST, next.inverse()));
  }

  @Test
  void ringIsClosedAgainAroundADeletedNode() {
    List<Integer> ring = List.of(FIRST, SECOND, THIRD, ONLY);
    IntStream.range(0, 4).forEach(i -> graph.link(ring.get(i), next, ring.get((i + 1) % 4)));
    Pattern path = pattern(List.of(A, B), new Literal.Closure(step(next), A, B));
    Constraint apart =
        forbid(
            new Literal.IsType(state, A),
            new Literal.IsType(state, B),
            new Literal.NotEqual(A, B),
            new Literal.Not(path, List.of(A, B)));
    assertMade(problem(schema, List.of(apart)), new ModelChange.Delete(THIRD));
    assertTrue(graph.degree(SECOND, next) > 0);
  }

  @Test
  void childIsAddedAtAPositionByTwoChangesTogether() {
    assertMade(
        problem(schema, List.of()),
        new ModelChange.Together(
            List.of(
                new ModelChange.AddChild(LEFT, states, state),
                new ModelChange.ReorderLink(LEFT, states, 3, 1))));
    assertEquals(
        List.of(FIRST, ARROW + 1, SECOND, THIRD), ModelOracle.targets(graph, LEFT, states));
  }

  @Test
  void scopesAndTheStartModelAreKept() {
    assertRefused(
        problem(schema, List.of(), scope(state, 4, 4)),
        new ModelChange.Delete(THIRD),
        new ModelChange.AddNode(state));
    Problem given =
        new Problem(schema, List.of(), machine, List.of(), Set.of(), Set.of(), graph.copy());
    assertRefused(
        given,
        new ModelChange.Delete(THIRD),
        new ModelChange.Relocate(THIRD, RIGHT, states),
        new ModelChange.SetValues(LEFT, low, List.of(2L)),
        new ModelChange.Retarget(ARROW, target, SECOND, THIRD),
        new ModelChange.ReorderLink(LEFT, states, 0, 1));
  }

  @Test
  void senselessChangesAreRefused() {
    graph.deleteNode(THIRD);
    assertRefused(
        problem(schema, List.of()),
        new ModelChange.Delete(MACHINE),
        new ModelChange.Delete(THIRD),
        new ModelChange.Delete(99),
        new ModelChange.AddChild(FIRST, states, state),
        new ModelChange.AddChild(LEFT, states, arrow),
        new ModelChange.AddLink(FIRST, next, THIRD),
        new ModelChange.AddLink(FIRST, next, LEFT),
        new ModelChange.RemoveLink(FIRST, next, SECOND),
        new ModelChange.Retarget(ARROW, target, FIRST, ONLY),
        new ModelChange.Retarget(ARROW, target, SECOND, -1),
        new ModelChange.Relocate(FIRST, LEFT, states),
        new ModelChange.Relocate(FIRST, MACHINE, regions),
        new ModelChange.SetValues(FIRST, low, List.of(1L)),
        new ModelChange.SetValues(LEFT, low, List.of("one")),
        new ModelChange.SetValues(LEFT, low, List.of(1L)),
        new ModelChange.SetValues(LEFT, tags, List.of("a", "a")),
        new ModelChange.SetValues(FIRST, id, List.of("word1")),
        new ModelChange.ReorderLink(LEFT, states, 0, 2),
        new ModelChange.ReorderValue(LEFT, tags, 0, 1));
  }

  @Test
  void inconsistentGraphIsNotOpened() {
    assertThrows(
        IllegalArgumentException.class, () -> open(problem(schema, List.of(), scope(state, 0, 3))));
    graph.unlink(ARROW, target, SECOND);
    assertThrows(IllegalArgumentException.class, () -> open(problem(schema, List.of())));
  }

  @Test
  void cancellingInTheMiddleOfAChangeLeavesTheGraphAsItWas() {
    for (int i = 0; i < 100; i++) {
      graph.link(FIRST, arrows, graph.addNode(arrow));
      graph.link(graph.size() - 1, target, FIRST);
    }
    int size = graph.size();
    Progress onceHalfIsGone =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return graph.nodeCount() < size / 2;
          }
        };
    String before = RandomEdits.describe(graph);
    GraphEditor editor =
        GraphEditor.open(
            problem(schema, List.of()), graph, VALUES, SearchBudget.DEFAULT, 0, onceHalfIsGone);
    assertThrows(CancelledException.class, () -> editor.apply(new ModelChange.Delete(LEFT)));
    assertEquals(before, RandomEdits.describe(graph));
    assertThrows(CancelledException.class, () -> editor.apply(new ModelChange.Delete(THIRD)));
  }

  private GraphEditor open(Problem problem) {
    return GraphEditor.open(problem, graph, VALUES, SearchBudget.DEFAULT, 0, Progress.NONE);
  }

  private void assertMade(Problem problem, ModelChange change) {
    assertTrue(open(problem).apply(change));
    assertEquals(List.of(), ModelOracle.faults(problem, graph));
  }

  private void assertRefused(Problem problem, ModelChange... changes) {
    String before = RandomEdits.describe(graph);
    GraphEditor editor = open(problem);
    for (ModelChange change : changes) {
      assertFalse(editor.apply(change), change::toString);
      assertEquals(before, RandomEdits.describe(graph), change::toString);
    }
    graph.finish();
  }
}
