package org.verisim.realism.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.realism.Towns;

class ModelMeasurerTest {
  private static final Term.Variable P = new Term.Variable("p");
  private static final Term.Variable OTHER = new Term.Variable("other");

  private final Towns towns = new Towns();
  private final Literal isPerson = new Literal.IsType(towns.person, P);
  private final Pattern sociable = pattern(new Literal.Link(towns.knows, P, OTHER));

  @Test
  void aMissingLinkIsRepairable() {
    Graph graph = towns.town(towns.person, towns.person, towns.person);
    graph.link(1, towns.knows, 2);
    Pattern lonely = pattern(isPerson, new Literal.Not(sociable, List.of(P)));

    assertViolations(2, 2, graph, lonely);
    assertViolations(2, 2, graph, pattern(new Literal.Call(lonely, List.of(P))));
  }

  @Test
  void aForbiddenLinkIsNotRepairable() {
    Graph graph = towns.town(towns.person, towns.person);
    graph.link(1, towns.knows, 2);

    assertViolations(1, 0, graph, sociable);
  }

  @Test
  void aWrongClassIsNotRepairableThoughItIsNegated() {
    Pattern isChild = pattern(new Literal.IsType(towns.child, P));
    Pattern adult = pattern(isPerson, new Literal.Not(isChild, List.of(P)));

    assertViolations(1, 0, towns.town(towns.person, towns.child), adult);
  }

  @Test
  void shapesCountSortsOfNeighbourAndFingerprintsIgnoreOrder() {
    ModelMeasures measures =
        measure(towns.town(towns.person, towns.person, towns.child), List.of());
    ModelMeasures reordered =
        measure(towns.town(towns.child, towns.person, towns.person), List.of());
    ModelMeasures other = measure(towns.town(towns.child, towns.child, towns.person), List.of());

    assertEquals(3 / 4.0, measures.internalDiversity(7));
    assertEquals(measures.fingerprint(), reordered.fingerprint());
    assertNotEquals(measures.fingerprint(), other.fingerprint());
    // Ranges 0 to 3 differ in one person, then the town too, then in everything.
    assertEquals((0.25 + 0.5 + 1 + 1) / 4, measures.shapeDistance(other));
  }

  private void assertViolations(int all, int repairable, Graph graph, Pattern pattern) {
    ModelMeasures measures = measure(graph, List.of(new Constraint(pattern, "")));
    assertEquals(all, measures.violations());
    assertEquals(repairable, measures.repairable());
  }

  private ModelMeasures measure(Graph graph, List<Constraint> constraints) {
    return new ModelMeasurer(
            new MultiplexDimensions(towns.schema), constraints, List.of(), List.of(7))
        .measure(graph, Progress.NONE);
  }

  private static Pattern pattern(Literal... body) {
    return new Pattern("p", List.of(P), List.of(List.of(body)), Location.NOWHERE);
  }
}
