package org.verisim.query.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.ExternalTarget;
import org.verisim.query.Constraint;
import org.verisim.query.batch.BrokenRule.Kind;

class ModelCheckerTest {
  private final Towns t = new Towns(3);

  @Test
  void validModelHasNoFindings() {
    assertEquals(List.of(), new ModelChecker(List.of()).check(t.graph, Progress.NONE));
  }

  @Test
  void secondRootIsFound() {
    t.graph.unlink(0, t.towns, 2);
    assertOnly(Kind.ROOT, List.of(List.of(0), List.of(2)));
  }

  @Test
  void missingTargetIsFound() {
    assertEquals(
        Kind.REFERENCE_MULTIPLICITY,
        new ModelChecker(List.of()).check(new Towns(0).graph, Progress.NONE).get(0).kind());
  }

  @Test
  void externalTargetCountsForAMultiplicity() {
    Towns empty = new Towns(0);
    empty.graph.linkExternal(0, empty.towns, new ExternalTarget(empty.town, "other.xmi#/"));
    assertTrue(new ModelChecker(List.of()).isValid(empty.graph, Progress.NONE));
  }

  @Test
  void unsetRequiredAttributeIsFound() {
    t.graph.setValue(2, t.name, null);
    assertOnly(Kind.ATTRIBUTE_MULTIPLICITY, List.of(List.of(2)));
  }

  @Test
  void numberOutsideItsTypeIsFound() {
    t.graph.setValue(1, t.row, 1L << 40);
    assertOnly(Kind.DATA_VALUE, List.of(List.of(1, 1L << 40)));
  }

  @Test
  void sharedIdentifierIsFound() {
    t.graph.setValue(3, t.name, "t1");
    assertOnly(Kind.IDENTIFIER, List.of(List.of(1, 3, "t1")));
  }

  @Test
  void repeatedValueIsFoundUnlessTheAttributeAllowsIt() {
    t.graph.setValues(1, t.tags, List.of("a", "a"));
    t.graph.setValues(1, t.tolls, List.of(2L, 2L));
    assertOnly(Kind.DUPLICATE, List.of(List.of(1, "a")));
  }

  @Test
  void repeatedLinkIsFound() {
    t.graph.link(1, t.roads, 2);
    assertOnly(Kind.DUPLICATE, List.of(List.of(1, 2)));
  }

  @Test
  void matchesOfAConstraintAreFound() {
    ModelChecker checker = new ModelChecker(List.of(new Constraint(t.road, "")));
    assertOnly(checker, Kind.CONSTRAINT, List.of(List.of(1, 2), List.of(2, 3)));
  }

  private void assertOnly(Kind kind, List<List<Object>> examples) {
    assertOnly(new ModelChecker(List.of()), kind, examples);
  }

  private void assertOnly(ModelChecker checker, Kind kind, List<List<Object>> examples) {
    List<BrokenRule> findings = checker.check(t.graph, Progress.NONE);
    assertEquals(List.of(kind), findings.stream().map(BrokenRule::kind).toList());
    assertEquals(examples, findings.get(0).examples());
    assertFalse(checker.isValid(t.graph, Progress.NONE));
  }
}
