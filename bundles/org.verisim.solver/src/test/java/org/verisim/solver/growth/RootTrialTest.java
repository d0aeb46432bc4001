package org.verisim.solver.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.solver.testing.Problems.VALUES;
import static org.verisim.solver.testing.Problems.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.problem.Problem;

class RootTrialTest {
  private final SchemaBuilder builder = new SchemaBuilder();
  private final List<String> notes = new ArrayList<>();
  private final Progress progress =
      new Progress() {
        @Override
        public void report(Diagnostic note) {
          notes.add(note.toString());
        }
      };

  @Test
  void rootWhoseMultiplicitiesDoNotAddUpGivesWayToTheNext() {
    NodeType ball = builder.type("p", "Ball");
    NodeType dancer = builder.type("p", "Dancer");
    NodeType band = builder.type("p", "Band");
    NodeType player = builder.type("p", "Player");
    builder.reference(ball, "dancers", dancer, Bounds.exactly(1)).asContainment();
    builder.reference(ball, "band", band, Bounds.OPTIONAL).asContainment();
    builder.reference(band, "players", player, Bounds.ANY).asContainment();
    builder.reference(dancer, "partners", dancer, Bounds.exactly(3));
    assertEquals(
        band,
        RootTrial.withWorkingRoot(problem(builder.build(), List.of()), VALUES, progress).root());
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).contains("no model was found with the root Ball"), notes::toString);
  }

  @Test
  void classesThatHoldNothingTakeTurnsAsTheRoot() {
    NodeType first = builder.type("p", "First");
    NodeType second = builder.type("p", "Second");
    Problem problem =
        RootTrial.withWorkingRoot(problem(builder.build(), List.of()), VALUES, progress);
    assertEquals(List.of(second), problem.otherRoots());
    Solver solver = new GrowthSolver(problem, VALUES, progress);
    List<NodeType> roots =
        LongStream.of(0, 1)
            .mapToObj(
                seed -> ((SearchOutcome.Found) solver.solve(seed, progress)).model().typeOf(0))
            .toList();
    assertEquals(List.of(first, second), roots);
    assertEquals(List.of(), notes);
  }

  @Test
  void classThatCanNeitherBeContainedNorBeTheRootIsExplained() {
    builder.type("p", "Lonely");
    NodeType page = builder.type("p", "Page");
    NodeType book = builder.type("p", "Book").asAbstract();
    builder.opposites(
        builder.reference(book, "pages", page, Bounds.ANY).asContainment(),
        builder.reference(page, "book", book, Bounds.ONE));
    new GrowthSolver(problem(builder.build(), List.of()), VALUES, progress);
    assertEquals(2, notes.size());
    assertTrue(notes.get(0).contains("Page.book requires a container"), notes::toString);
    assertTrue(notes.get(1).contains("Book: it is abstract"), notes::toString);
  }
}
