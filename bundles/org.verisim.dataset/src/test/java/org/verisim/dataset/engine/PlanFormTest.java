package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.harrel.jsonschema.ValidatorFactory;
import dev.harrel.jsonschema.providers.GsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.PlanJson;

class PlanFormTest {
  private static final String WRITTEN =
      PlanJson.write(
          Made.plan(
              """
      'seed': 3, 'scale': {'edges': 10}, 'types': [{'name': 'Tag', 'type': 'string', 'generator': {'kind': 'choice', 'values': {'kind': 1, 'b': 2.5}}}],
      'nodes': [{'name': 'N', 'fixed': true, 'properties': [{'name': 'tag', 'type': 'Tag', 'optional': true},
        {'name': 'r', 'type': {'kind': 'record', 'fields': [{'name': 'tags', 'type': {'kind': 'set', 'of': 'Tag', 'maxSize': 2}}]}},
        {'name': 'w', 'type': 'integer', 'generator': {'kind': 'when', 'on': 'tag', 'cases': {'kind': {'kind': 'zipf'}}, 'otherwise': 1}}]}],
      'edges': [{'name': 'e', 'source': 'N', 'target': 'N', 'directed': false, 'structure': {'kind': 'degrees', 'out': {'kind': 'powerLaw', 'exponent': 2}},
        'match': {'source': 'tag', 'target': 'w', 'joint': [{'source': 'b', 'target': 1, 'weight': 1}]},
        'constraints': [{'left': 'source.w', 'operator': '<=', 'right': 'target.w'}]}]"""));

  private static boolean fitsSchema(String plan) {
    return new ValidatorFactory()
        .withJsonNodeFactory(new GsonNode.Factory())
        .validate(PlanJson.schema(), plan)
        .isValid();
  }

  @Test
  void writtenPlanReadsBackTheSame() {
    DatasetPlan again = PlanJson.read(WRITTEN, "again.json");

    assertEquals(List.of(), DatasetPlanner.check(again));
    assertEquals(WRITTEN, PlanJson.write(again));
  }

  @Test
  void schemaAcceptsAPlanAndRefusesMistakes() {
    assertTrue(fitsSchema(WRITTEN));
    assertFalse(fitsSchema(WRITTEN.replace("exponent", "power")));
    assertFalse(fitsSchema(WRITTEN.replace("2.5", "-2.5")));
  }

  @Test
  void laterVersionIsRefused() {
    assertThrows(
        InputException.class,
        () -> PlanJson.read(WRITTEN.replace("\"version\": 1", "\"version\": 2"), "later.json"));
  }
}
